-- One row per security and day with a close.
-- A row with no close is a gap; the var `through` cuts later days.

with typed as (
    {{ input_table('prices') }}
)

select * from typed
where close is not null and {{ through('trade_date') }}
