-- One row per company, period and version of its report.
-- Vendors sign capex and dividends either way, so only their size is kept.

{{ input_table('fundamentals') }}
