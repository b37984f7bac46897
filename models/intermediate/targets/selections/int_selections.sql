-- One row per review and candidate of every rulebook.
-- The family's verdict, with the words of its rule and the fallbacks that the shared layer used.

with verdicts as (
    {{ union_families('int_{}_audit', {
        'strategy_id': 'string', 'effective_date': 'date', 'security_id': 'string',
        'failed_rule': 'string', 'score': 'double', 'rank': 'int', 'fallbacks': 'string',
        'reserve_portfolio_id': 'string', 'reserve_rank': 'int', 'coverage': 'double',
    }) }}
),

weights as (
    select * from {{ ref('int_rulebook_weights') }}
),

starts as (
    select
        strategy_id,
        min(effective_date) as first_date
    from weights
    where has_started
    group by strategy_id
)

select
    verdicts.family,
    strategy_id,
    effective_date,
    security_id,
    coalesce(
        verdicts.failed_rule, case when not weights.has_started then 'portfolio_not_started' end
    ) as failed_rule,
    case when weights.has_started then weights.portfolio_id end as portfolio_id,
    verdicts.score,
    verdicts.rank,
    verdicts.coverage,
    case when weights.has_started then weights.weight end as weight,
    nullif(concat_ws(
        '; ',
        case when candidates.universe_source = 'proxy' then 'proxy_universe' end,
        case when candidates.is_float_assumed then 'float_assumed' end,
        case when candidates.has_old_share_count then 'old_share_count' end,
        case when candidates.is_price_carried then 'price_carried' end,
        nullif(verdicts.fallbacks, '')
    ), '') as fallbacks,
    candidates.failed_rule is null as is_eligible,
    candidates.universe_source,
    verdicts.reserve_portfolio_id,
    verdicts.reserve_rank
from verdicts
inner join starts using (strategy_id)
left join {{ ref('int_eligibility') }} as candidates
    using (strategy_id, effective_date, security_id)
left join weights using (strategy_id, effective_date, security_id)
where effective_date >= starts.first_date
