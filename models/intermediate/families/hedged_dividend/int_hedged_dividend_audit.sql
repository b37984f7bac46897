-- One row per review and candidate.
-- The long leg is chosen first, so a stock in neither leg is given the rule that kept it out of the
-- long leg. `indexhouse explain` shows the steps of both legs. `score` is the dividend yield.
-- `rank` is a short's place in its sector, and for any other stock its place by yield among the
-- stocks that qualify as longs.

with candidates as (
    select * from {{ ref('int_candidates') }}
    where family = 'hedged_dividend' and not is_warm_up
),

screens as (
    select * from {{ ref('int_hedged_dividend_screens') }}
),

sized as (
    select * from {{ ref('int_hedged_dividend_list') }}
),

payers as (
    select * from {{ ref('int_hedged_dividend_payers') }}
),

longs as (
    select * from {{ ref('int_hedged_dividend_longs') }}
),

shorts as (
    select * from {{ ref('int_hedged_dividend_shorts') }}
),

reserves as (
    select * from {{ ref('int_hedged_dividend_reserves') }}
),

held as (
    select
        strategy_id,
        effective_date,
        weights.security_id,
        weights.side,
        case when weights.side = 'long' then flags.long_flag else flags.short_flag end as fallbacks
    from {{ ref('int_hedged_dividend_weights') }} as weights
    inner join {{ ref('int_hedged_dividend_flags') }} as flags
        using (strategy_id, effective_date, sector)
)

select
    strategy_id,
    effective_date,
    security_id,
    case
        when held.side is null then coalesce(
                candidates.failed_rule,
                screens.failed_rule,
                case when not sized.is_listed then 'size_rank' end,
                payers.failed_rule,
                longs.failed_rule
            )
    end as failed_rule,
    payers.dividend_yield as score,
    case when held.side = 'short' then shorts.short_rank else longs.yield_rank end as rank,
    null::double as coverage,
    held.fallbacks,
    reserves.reserve_portfolio_id,
    reserves.reserve_rank
from candidates
left join screens using (strategy_id, effective_date, security_id)
left join sized using (strategy_id, effective_date, security_id)
left join payers using (strategy_id, effective_date, security_id)
left join longs using (strategy_id, effective_date, security_id)
left join shorts using (strategy_id, effective_date, security_id)
left join reserves using (strategy_id, effective_date, security_id)
left join held using (strategy_id, effective_date, security_id)
