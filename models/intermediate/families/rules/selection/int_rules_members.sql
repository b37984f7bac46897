-- One row per review and stock that its rules would hold.
-- These are the selected stocks or, in a sub-index (`slice` or `hold: rest`), its share of the
-- stocks.

{{ config(materialized='view') }}

select selected.* from {{ ref('int_rules_selected') }} as selected
inner join {{ ref('int_rules_reviews') }} as reviews
    on selected.strategy_id = reviews.strategy_id
    and selected.effective_date = reviews.effective_date
where not reviews.has_part
union all
select * from {{ ref('int_rules_parts') }}
