-- One row per date on which some review needs to know every security.
-- That is each reference date, and the weights date of a definition that weighs by market cap.

{{ config(materialized='ephemeral') }}

select
    reference_date,
    reference_day
from {{ ref('int_reviews') }}
union distinct
select
    weight_date as reference_date,
    weight_day as reference_day
from {{ ref('int_reviews') }}
where contains(measures, 'weight_date')
