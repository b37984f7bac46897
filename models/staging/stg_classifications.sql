-- One row per scheme, security and interval.
-- Open intervals get far dates.

{{ input_table('classifications') }}
