-- One row per case, pass and plain pick. Pass 0 has equal weights.
-- A pass shifts weight out of each industry, sector and beta excess, and then refills the legs. It
-- starts by repeating most of the last pass's move, without which tight cases need hundreds.

{% set kept = 'case_id, rank, sector, industry, side_sign, beta_loading, weight_floor, stock_cap,
    industry_limit, sector_limit, beta_limit, pass, last_weight' %}

with recursive picks as (
    select
        ranks.case_id,
        ranks.rank,
        ranks.sector,
        ranks.industry,
        cases.stock_cap,
        cases.industry_limit,
        cases.sector_limit,
        cases.beta_limit,
        cases.min_weight_share,
        case when ranks.can_long then 1 else -1 end as side_sign,
        -- Both legs sum to 1, so only a beta's distance from the mean counts.
        {{ steady('ranks.beta - avg(ranks.beta) over (partition by ranks.case_id)') }} as beta,
        1e0 / count(*) over (partition by ranks.case_id, ranks.can_long) as weight
    from {{ ref('int_market_neutral_case_ranks') }} as ranks
    inner join {{ ref('int_market_neutral_cases') }} as cases on ranks.case_id = cases.case_id
    where ranks.is_plain_pick
),

passes as (
    select
        case_id,
        rank,
        sector,
        industry,
        side_sign,
        side_sign * beta as beta_loading,
        min_weight_share * weight as weight_floor,
        stock_cap,
        industry_limit,
        sector_limit,
        beta_limit,
        0 as pass,
        weight as last_weight,
        weight
    from picks
    union all
    {% set onward %}(
        select
            {{ kept | replace('pass, last_weight', 'pass + 1 as pass, weight as last_weight') }},
            greatest(weight_floor, least(stock_cap, weight + 8e-1 * (weight - last_weight))) as weight
        from passes
        where pass < 30
    ) as onward{% endset %}
    {% set industries = shift_weight(onward, kept, 'case_id, industry', 'side_sign', 'industry_limit') %}
    {% set sectors = shift_weight(
        '(' ~ industries ~ ') as industries', kept, 'case_id, sector', 'side_sign', 'sector_limit'
    ) %}
    {% set betas = shift_weight(
        '(' ~ sectors ~ ') as sectors', kept, 'case_id', 'beta_loading', 'beta_limit'
    ) %}
    {{ shift_weight('(' ~ betas ~ ') as betas', kept, 'case_id, side_sign', '1', '0', target=1) }}
)

select * from passes
