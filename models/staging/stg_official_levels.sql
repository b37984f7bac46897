-- One row per index and day with a published level.
-- A row with no level is a gap; the var `through` cuts later days.

with typed as (
    {{ input_table('official_levels') }}
)

select * from typed
where level is not null and {{ through('trade_date') }}
