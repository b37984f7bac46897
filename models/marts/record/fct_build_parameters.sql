-- One row per build, strategy, parameter and date from which it applies.
-- The rules as each build saw them.

{{ config(materialized='view') }}

select * from {{ ref('record_parameters') }}
