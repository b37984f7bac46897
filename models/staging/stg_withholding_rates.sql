-- One row per country with a tax rate of its own.
-- Countries are spelled as in securities.

-- Stored, because its spellings take longer to plan than to run.
{{ config(materialized='table') }}

{{ input_table('withholding_rates') }}
