-- One row per security and interval.
-- Open intervals get far dates; a security with no company is its own.

-- Stored, because its spellings take longer to plan than to run.
{{ config(materialized='table') }}

{{ input_table('securities', flagged=['security_type', 'accounting_standard']) }}
