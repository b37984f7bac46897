-- One row per review and candidate of every rulebook, from the strategy's start.
-- The verdict, with the fallbacks that the shared layer used. A stock that a fixed review leaves
-- out is a reserve, and comes before those that the rules left out.

with starts as (
    select
        strategy_id,
        min(effective_date) as first_date
    from {{ ref('int_rulebook_weights') }}
    where has_started
    group by strategy_id
)

select
    verdicts.family,
    strategy_id,
    effective_date,
    security_id,
    verdicts.failed_rule,
    verdicts.own_failed_rule,
    verdicts.fixed_reason,
    case when verdicts.failed_rule is null then verdicts.chosen_portfolio_id end as portfolio_id,
    verdicts.score,
    verdicts.rank,
    verdicts.coverage,
    case when verdicts.failed_rule is null then verdicts.chosen_weight end as weight,
    nullif(concat_ws(
        '; ',
        case when candidates.universe_source = 'proxy' then 'proxy_universe' end,
        case when candidates.is_float_assumed then 'float_assumed' end,
        case when candidates.is_type_assumed then 'security_type_assumed' end,
        case when candidates.is_standard_assumed then 'accounting_standard_assumed' end,
        case when candidates.has_old_share_count then 'old_share_count' end,
        case when candidates.is_price_carried then 'price_carried' end,
        nullif(verdicts.fallbacks, '')
    ), '') as fallbacks,
    candidates.failed_rule is null as is_eligible,
    candidates.universe_source,
    case
        when verdicts.is_left_out then verdicts.chosen_portfolio_id
        when not verdicts.is_put_in then verdicts.reserve_portfolio_id
    end as reserve_portfolio_id,
    case when verdicts.is_left_out then 0 else verdicts.reserve_rank end as reserve_rank
from {{ ref('int_verdicts') }} as verdicts
inner join starts using (strategy_id)
left join {{ ref('int_eligibility') }} as candidates
    using (strategy_id, effective_date, security_id)
where effective_date >= starts.first_date
