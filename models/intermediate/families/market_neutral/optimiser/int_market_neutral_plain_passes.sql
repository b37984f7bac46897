-- One row per case, pass and plain pick. Pass 0 has equal weights.
-- A pass takes each industry, sector, beta and leg back to its limit, and shares that move among
-- the stocks by their loading. It starts by repeating most of the last move, without which tight
-- cases need hundreds of passes. Spark has no windows in recursion, so the passes are written out,
-- and its stack has no room for many more.

{% set passes = 20 %}
{# What each limit sums over, the loading of a stock, and the range that it aims for. That is a
   little inside the limit, so that the passes get there. #}
{% set limits = {
    'industry': ('case_id, industry', 'side_sign', '-industry_aim', 'industry_aim'),
    'sector': ('case_id, sector', 'side_sign', '-sector_aim', 'sector_aim'),
    'beta': ('case_id', 'beta_loading', '-beta_aim', 'beta_aim'),
    'long': ('case_id', 'greatest(side_sign, 0e0)', '1e0', '1e0'),
    'short': ('case_id', 'least(side_sign, 0e0)', '-1e0', '-1e0'),
} %}

with picks as (
    select
        ranks.case_id,
        ranks.rank,
        ranks.sector,
        ranks.industry,
        cases.stock_cap,
        cases.names_per_side,
        cases.min_weight_share,
        {% for name in ['industry', 'sector', 'beta'] %}
        cases.{{ name }}_limit,
        98e-2 * cases.{{ name }}_limit as {{ name }}_aim,
        {% endfor %}
        case when ranks.can_long then 1e0 else -1e0 end as side_sign,
        -- Both legs sum to 1, so only a beta's distance from the mean counts.
        case when ranks.can_long then 1e0 else -1e0 end
        * (ranks.beta - {{ steady('avg(ranks.beta) over (partition by ranks.case_id)') }})
            as beta_loading,
        count(*) over (partition by ranks.case_id, ranks.can_long) as leg_count
    from {{ ref('int_market_neutral_case_ranks') }} as ranks
    inner join {{ ref('int_market_neutral_cases') }} as cases on ranks.case_id = cases.case_id
    where ranks.is_plain_pick
),

pass_0 as (
    select
        *,
        {% for name, (keys, loading, _, _) in limits.items() %}
        {{ loading }} / greatest(1e-9, {{ steady(
            'sum(' ~ loading ~ ' * ' ~ loading ~ ') over (partition by ' ~ keys ~ ')'
        ) }}) as {{ name }}_share,
        {% endfor %}
        min_weight_share / leg_count as weight_floor,
        {{ leg_cap('stock_cap', 'names_per_side', 'leg_count') }} as weight_cap,
        1e0 / leg_count as weight_0
    from picks
),

{% for pass in range(1, passes + 1) %}
{% set start = '(18e-1 * weight_%d - 8e-1 * weight_%d)' % (pass - 1, [pass - 2, 0] | max) %}
pass_{{ pass }} as (
    select
        *,
        greatest(weight_floor, least(
            weight_cap,
            {{ start }}
            {% for name, (keys, loading, low, high) in limits.items() %}
            {% set net = 'sum(' ~ loading ~ ' * ' ~ start ~ ') over (partition by ' ~ keys ~ ')' %}
            + {{ name }}_share * (greatest({{ low }}, least({{ high }}, {{ net }})) - {{ net }})
            {% endfor %}
        )) as weight_{{ pass }}
    from pass_{{ pass - 1 }}
),
{% endfor %}

numbers as (
    select {{ each_integer(0, passes) }} as pass
)

select
    weights.case_id,
    weights.rank,
    weights.sector,
    weights.industry,
    weights.side_sign,
    weights.beta_loading,
    weights.weight_floor,
    weights.weight_cap,
    weights.industry_limit,
    weights.sector_limit,
    weights.beta_limit,
    numbers.pass,
    case numbers.pass
        when 0 then weights.weight_0
        {% for pass in range(1, passes + 1) %}
        when {{ pass }} then least(weights.weight_cap, {{ steady('weights.weight_' ~ pass) }})
        {% endfor %}
    end as weight
from pass_{{ passes }} as weights
cross join numbers
