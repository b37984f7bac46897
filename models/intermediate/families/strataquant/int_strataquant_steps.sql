-- One row per review, candidate and step that it reached.
-- What `indexhouse explain` shows: each value, and the limit that it was held to.

{{ config(materialized='view') }}

with liquidity as (
    select * from {{ ref('int_strataquant_liquidity') }}
),

factor_ranks as (
    select * from {{ ref('int_strataquant_factor_ranks') }}
),

scores as (
    select * from {{ ref('int_strataquant_scores') }}
),

selection as (
    select * from {{ ref('int_strataquant_selection') }}
),

weights as (
    select * from {{ ref('int_strataquant_weights') }}
)

select
    strategy_id,
    effective_date,
    security_id,
    'illiquid' as rule,
    lowest_turnover as value,
    '>' as comparison,
    min_turnover as threshold,
    null::string as note
from liquidity
union all
select
    strategy_id,
    effective_date,
    security_id,
    factor as rule,
    value,
    null::string as comparison,
    null::double as threshold,
    concat_ws(
        ', ',
        concat('rank ', factor_rank),
        case when value is null then 'missing' else 'from ' || replace(source, '_', ' ') end
    ) as note
from factor_ranks
{% for style in ('growth', 'value') %}
union all
select
    strategy_id,
    effective_date,
    security_id,
    '{{ style }}_rank' as rule,
    {{ style }}_rank::double as value,
    null::string as comparison,
    null::double as threshold,
    concat('sum of ranks ', {{ style }}_sum) as note
from scores
{% endfor %}
union all
select
    strategy_id,
    effective_date,
    security_id,
    'selection_score' as rule,
    score::double as value,
    null::string as comparison,
    null::double as threshold,
    coalesce('style ' || style, 'no style, so the better rank') as note
from scores
union all
select
    strategy_id,
    effective_date,
    security_id,
    'no_sector' as rule,
    null::double as value,
    null::string as comparison,
    null::double as threshold,
    sector as note
from scores
union all
select
    strategy_id,
    effective_date,
    security_id,
    'below_cut' as rule,
    sector_rank::double as value,
    '<=' as comparison,
    kept_count::double as threshold,
    concat('of ', candidate_count, ' in ', sector) as note
from selection
union all
select
    strategy_id,
    effective_date,
    security_id,
    'quintile' as rule,
    quintile::double as value,
    null::string as comparison,
    null::double as threshold,
    portfolio_id as note
from weights
