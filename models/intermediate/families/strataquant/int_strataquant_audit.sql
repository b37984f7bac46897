-- One row per review and candidate.
-- Gives the first rule that the stock failed, its score and its rank in its sector. `fallbacks`
-- names each factor that is missing or came from an older report, as in
-- `book_yield_from_annual_report; sales_yield_missing; style_missing`.

{% set factors = [
    'price_return_3m', 'price_return_6m', 'price_return_12m', 'sales_yield', 'sales_growth',
    'book_yield', 'cash_flow_yield', 'return_on_assets'
] %}

with candidates as (
    select * from {{ ref('int_candidates') }}
    where family = 'strataquant' and not is_warm_up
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

flags as (
    select
        *,
        factor || case when value is null then '_missing' else '_from_' || source end as flag
    from factor_ranks
    where value is null or step > 1
),

fallbacks as (
    select
        strategy_id,
        effective_date,
        security_id,
        concat_ws(
            '; '
            {%- for factor in factors %},
            max(flag) filter (where factor = '{{ factor }}')
            {%- endfor %}
        ) as flags,
        count(*) - count(value) as missing_count
    from flags
    group by strategy_id, effective_date, security_id
)

select
    strategy_id,
    effective_date,
    security_id,
    case
        when candidates.failed_rule is not null then candidates.failed_rule
        when scores.score is null then 'illiquid'
        when scores.sector is null then 'no_sector'
        when not selection.is_selected then 'below_cut'
    end as failed_rule,
    scores.score::double as score,
    selection.sector_rank as rank,
    1 - coalesce(fallbacks.missing_count, 0) / {{ factors | length }}e0 as coverage,
    nullif(concat_ws(
        '; ',
        fallbacks.flags,
        case when scores.score is not null and scores.style is null then 'style_missing' end
    ), '') as fallbacks,
    case when not selection.is_selected then selection.portfolio_id end as reserve_portfolio_id,
    case when not selection.is_selected then selection.sector_rank - selection.kept_count end
        as reserve_rank
from candidates
left join scores using (strategy_id, effective_date, security_id)
left join selection using (strategy_id, effective_date, security_id)
left join fallbacks using (strategy_id, effective_date, security_id)
