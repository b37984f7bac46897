-- One row per review and scored stock that is halted on the reference date only.
-- Trading Suspension, rule a: it is eligible if it is a constituent. Each of the six nearest an end
-- of the ranking gets a bit, so that a number can say which of them a case admits.

with placed as (
    select
        *,
        abs(
            2 * row_number() over (partition by review_id order by score desc, security_id asc)
            - count(*) over (partition by review_id) - 1
        ) as places_from_middle
    from {{ ref('int_market_neutral_scores') }}
    where score is not null
),

halted as (
    select
        *,
        row_number() over (partition by review_id order by places_from_middle desc, security_id asc)
            as place
    from placed
    where is_halted
),

-- A review neither buys nor sells a stock that is halted on its rebalance date.
deciding as (
    select
        halted.review_id,
        halted.security_id,
        max(earlier.review_id) as deciding_review_id
    from halted
    inner join {{ ref('int_market_neutral_reviews') }} as reviews
        on halted.review_id = reviews.review_id
    inner join {{ ref('int_market_neutral_reviews') }} as earlier
        on reviews.strategy_id = earlier.strategy_id and reviews.review_id > earlier.review_id
    left join {{ ref('int_suspensions') }} as suspensions
        on halted.security_id = suspensions.security_id
        and earlier.effective_day >= suspensions.from_day
        and earlier.effective_day < suspensions.to_day
        and suspensions.kind = 'halt'
    where suspensions.security_id is null
    group by halted.review_id, halted.security_id
)

select
    review_id,
    security_id,
    deciding.deciding_review_id,
    case when halted.place <= 6 then power(2, halted.place - 1)::int else 0 end as bit
from halted
left join deciding using (review_id, security_id)
