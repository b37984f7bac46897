-- One row per currency and day.
-- A row with no rate is a gap.

with typed as (
    {{ input_table('fx_rates') }}
)

select * from typed
where per_usd is not null
