-- One row per security and interval.
-- Open intervals get far dates; a security with no company is its own.

{{ input_table('securities') }}
