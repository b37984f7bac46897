-- One row per action as filed.
-- Action types are spelled one way; the terms are as given.

-- Stored, because its spellings take longer to plan than to run.
{{ config(materialized='table') }}

{{ input_table('corporate_actions') }}
