-- One row per rate and day.
-- A row with no rate is a gap.

with typed as (
    {{ input_table('rates') }}
)

select * from typed
where rate_pct is not null
