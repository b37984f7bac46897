-- One row per review, candidate and DQM step that it reached.
-- Gives each step's value and threshold, which `indexhouse explain` shows.

{{ config(materialized='view') }}

{% set key = 'strategy_id, effective_date, security_id' %}

with universe as (
    select * from {{ ref('int_dqm_universe') }}
    inner join {{ ref('int_dqm_reviews') }} using (strategy_id, effective_date)
    where is_eligible
),

ranks as (
    select * from {{ ref('int_dqm_ranks') }}
),

group_scores as (
    select * from {{ ref('int_dqm_group_scores') }}
    inner join {{ ref('int_dqm_reviews') }} using (strategy_id, effective_date)
    where score_source = 'stand_in_model'
)

-- noqa: disable=LT09,AL03
select
    {{ key }}, 'not_common_stock' as rule, null::double as value, null::string as comparison,
    null::double as threshold, security_type as note
from universe
union all
select {{ key }}, 'not_us_domiciled', null, null, null, coalesce(domicile, 'unknown')
from universe
where security_type = 'common'
union all
select {{ key }}, 'not_us_listed', null, null, null, coalesce(exchange, 'unknown')
from universe
where security_type = 'common' and domicile = 'US'
union all
select {{ key }}, 'no_market_cap', company_market_cap, null, null, null
from universe
where size_rank is not null or failed_rule = 'no_market_cap'
union all
select {{ key }}, 'not_among_largest', size_rank, '<=', universe_size, null
from universe
where size_rank is not null
union all
select {{ key }}, 'no_sector', null, null, null, coalesce(sector, 'unknown')
from ranks
where score_source = 'stand_in_model'
union all
select
    {{ key }}, 'group_' || factor_group, group_score, null, null,
    'factors: ' || factor_count::string || ', weight: ' || group_weight::string
from group_scores
union all
select
    {{ key }}, 'no_score', score, null, null,
    case
        when score_source = 'model_scores' then 'from model_scores'
        else 'open stand-in for a secret model'
    end
from ranks
where failed_rule is distinct from 'no_sector'
union all
select {{ key }}, 'not_among_best', rank, '<=', last_rank, null
from ranks
where rank is not null
union all
select {{ key }}, 'gone_before_review', null, null, null, null
from ranks
where rank <= last_rank
