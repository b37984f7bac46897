-- One row per review, candidate and step that it reached.
-- Gives each step's value and threshold, which `indexhouse explain` shows.

{{ config(materialized='view') }}

select
    strategy_id,
    effective_date,
    security_id,
    'illiquid' as rule,
    lowest_turnover as value,
    '>' as comparison,
    min_turnover as threshold,
    null::string as note
from {{ ref('int_strataquant_liquidity') }}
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
from {{ ref('int_strataquant_factor_ranks') }}
{% for rule, value, note in [
    ('growth_rank', 'growth_rank', "concat('sum of ranks ', growth_sum)"),
    ('value_rank', 'value_rank', "concat('sum of ranks ', value_sum)"),
    ('selection_score', 'score', "coalesce('style ' || style, 'no style, so the better rank')"),
    ('no_sector', 'null', 'sector'),
] %}
union all
select
    strategy_id,
    effective_date,
    security_id,
    '{{ rule }}' as rule,
    {{ value }}::double as value,
    null::string as comparison,
    null::double as threshold,
    {{ note }} as note
from {{ ref('int_strataquant_scores') }}
{% endfor %}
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
from {{ ref('int_strataquant_selection') }}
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
from {{ ref('int_strataquant_weights') }}
