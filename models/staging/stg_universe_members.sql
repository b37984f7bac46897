-- One row per universe, security and interval.
-- Open intervals get far dates.

with typed as (
    {{ input_table('universe_members') }}
)

select * from typed
