-- One row per strategy, parameter and first date.
-- An override with no date holds from the start; its value stays text.

with typed as (
    {{ input_table('strategy_overrides') }}
)

select * from typed
