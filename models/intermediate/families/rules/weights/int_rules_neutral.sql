-- One row per review with `neutral` and eligible stock, with the float cap of all in its group.
-- A reweighting counts one class of a company, as a selection does.

{{ config(materialized='view') }}

{% set is_counted = "definitions.universe_share_classes = 'all' or stocks.class_rank = 1" %}

select
    stocks.strategy_id,
    stocks.effective_date,
    stocks.security_id,
    groups.value as group_value,
    coalesce(sum(case when {{ is_counted }} then caps.value end) over (
        partition by stocks.strategy_id, stocks.effective_date, groups.value
    ), 0) as group_float_cap
from {{ ref('int_rules_universe') }} as stocks
inner join {{ ref('int_measure_requests') }} as requests
    on stocks.strategy_id = requests.strategy_id and stocks.effective_date = requests.effective_date
inner join {{ ref('int_review_rules') }} as definitions
    on stocks.strategy_id = definitions.strategy_id
    and stocks.effective_date = definitions.effective_date
left join {{ ref('int_measure_values') }} as caps
    on requests.request_id = caps.request_id and stocks.security_id = caps.security_id
{{ join_field('groups', 'requests.field', 'stocks') }}
where requests.section = 'neutral'
