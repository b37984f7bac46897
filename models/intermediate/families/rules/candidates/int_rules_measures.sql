-- One row per request and security that has a value, of a measure or a formula.

{{ config(materialized='view') }}

select * from {{ ref('int_measure_values') }}
union all
select * from {{ ref('int_rules_formulas') }}
