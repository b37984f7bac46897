-- One row per strategy, parameter and first date.
-- An override with no date holds from the start; its value stays text.

{{ input_table('strategy_overrides') }}
