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
)

select
    review_id,
    security_id,
    case when place <= 6 then power(2, place - 1)::int else 0 end as bit
from halted
