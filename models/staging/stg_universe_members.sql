-- One row per universe, security and interval.
-- Open intervals get far dates.

{{ input_table('universe_members') }}
