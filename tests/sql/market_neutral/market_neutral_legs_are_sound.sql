-- Each leg sums to 1 over no more than its count of stocks. A stock is held once, at a weight above
-- 0. Unless frozen, it is in its own half of the ranking, and short only if it can be borrowed.

with positions as (
    select
        *,
        count(*) over (partition by review_id, security_id) as times_held
    from {{ ref('int_market_neutral_positions') }}
),

legs as (
    select
        reviews.strategy_id,
        reviews.effective_date,
        positions.side,
        case
            when abs(sum(positions.weight) - 1) > 1e-9 then 'does not sum to 1'
            when count(*) > greatest(max(reviews.names_per_side), count_if(positions.is_frozen) + 1)
                then 'holds too many stocks'
            when min(positions.weight) <= 0 then 'has a weight of 0 or less'
            when max(positions.times_held) > 1 then 'holds a stock twice'
            when not min(positions.is_in_its_half or positions.is_frozen)
                then 'holds a stock of the other half, or one that costs too much to borrow'
        end as fault
    from positions
    inner join {{ ref('int_market_neutral_reviews') }} as reviews
        on positions.review_id = reviews.review_id
    group by reviews.strategy_id, reviews.effective_date, positions.side
)

select
    'The ' || side || ' leg of ' || strategy_id || ' on ' || effective_date::string || ' ' || fault
    || '. This is a fault in the optimiser: please report it.' as message
from legs
where fault is not null
