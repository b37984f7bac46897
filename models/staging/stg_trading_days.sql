-- One row per day of a supplied calendar.
-- Without any, the parameter `calendar` says what the days are.

{{ input_table('trading_days') }}
