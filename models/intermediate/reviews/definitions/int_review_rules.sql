-- One row per review of a definition, with the keys in force.

{{ config(materialized='view') }}

select
    definitions.*,
    reviews.effective_date
from {{ ref('int_definition_reviews') }} as reviews
inner join {{ ref('int_definitions') }} as definitions on reviews.rules_id = definitions.rules_id
