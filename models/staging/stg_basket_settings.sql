-- One row per basket with settings of its own.
-- The policy is `standard` and the base value 1000 unless given.

{{ input_table('basket_settings') }}
