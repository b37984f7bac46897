-- One row per scheme, security and interval.
-- Open intervals get far dates.

with typed as (
    {{ input_table('classifications') }}
)

select * from typed
