-- One row per review and candidate, with the first rule that it failed.
-- A ranked stock that was not selected is on the reserve list of the leg that its half of the
-- ranking supplies.

with judged as (
    select
        reviews.strategy_id,
        reviews.effective_date,
        screens.security_id,
        ranks.score,
        ranks.rank,
        scores.coverage,
        case
            when screens.failed_rule is not null then screens.failed_rule
            when ranks.rank is null and scores.is_halted and scores.score is not null then 'halted'
            when ranks.rank is null then 'score'
            when positions.side is not null then null
            when not ranks.can_long and not borrow.can_short then 'borrow_cost'
            when ranks.is_plain_pick then 'exposure_limits'
            else 'rank'
        end as failed_rule,
        case when ranks.can_long then 'long' when ranks.can_short then 'short' end as nearer_side,
        nullif(concat_ws(
            '; ',
            case when scores.score_source <> 'supplied' then 'stand_in_model' end,
            case when scores.score_source = 'equal_weights' then 'equal_signal_weights' end,
            case
                when positions.is_frozen then null
                when positions.side = 'short' and borrow.borrow_cost_pct is null
                    then 'borrow_cost_unknown'
                when positions.side = 'short' and borrow.max_borrow_cost_pct is null
                    then 'obfr_unknown'
            end,
            case when positions.is_frozen then 'frozen_holding' end,
            case
                when not positions.is_frozen and positions.weight > reviews.stock_cap + 1e-9
                    then 'stock_cap_raised'
            end
        ), '') as fallbacks
    from {{ ref('int_market_neutral_screens') }} as screens
    inner join {{ ref('int_market_neutral_reviews') }} as reviews
        on screens.review_id = reviews.review_id
    left join {{ ref('int_market_neutral_scores') }} as scores
        on screens.review_id = scores.review_id and screens.security_id = scores.security_id
    left join {{ ref('int_market_neutral_borrow_costs') }} as borrow
        on screens.review_id = borrow.review_id and screens.security_id = borrow.security_id
    left join {{ ref('int_market_neutral_ranks') }} as ranks
        on screens.review_id = ranks.review_id and screens.security_id = ranks.security_id
    left join {{ ref('int_market_neutral_positions') }} as positions
        on screens.review_id = positions.review_id and screens.security_id = positions.security_id
    where not reviews.is_warm_up
),

reserves as (
    select
        *,
        case
            when failed_rule in ('rank', 'exposure_limits') then strategy_id || '_' || nearer_side
        end as reserve_portfolio_id
    from judged
)

select
    strategy_id,
    effective_date,
    security_id,
    failed_rule,
    score,
    rank,
    coverage,
    fallbacks,
    reserve_portfolio_id,
    case when reserve_portfolio_id is not null then row_number() over queue end::int as reserve_rank
from reserves
window queue as (
    partition by effective_date, reserve_portfolio_id
    order by case when nearer_side = 'long' then rank else -rank end
)
