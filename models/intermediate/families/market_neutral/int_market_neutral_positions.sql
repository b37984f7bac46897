-- One row per review and stock that it holds, including frozen holdings.
-- Step 3 of the rulebook's constituent selection. Gives the stock's leg and its weight in that leg.
-- A frozen holding takes one of its leg's 75 places, and counts towards the limits at its current
-- value. If it was bought at 1.3% and then gained 10%, it counts as 1.43%, and the other 74 stocks
-- share 98.57%. It is flagged `frozen_holding`. If no other weight can offset it, as when it has
-- grown past 1.5%, the build reports the data issue `limit_exceeded`.

select
    review_id,
    security_id,
    if(held.side > 0, 'long', 'short') as side,
    held.weight,
    held.side * held.weight as net_weight,
    held.is_frozen,
    screens.sector,
    screens.industry,
    coalesce(if(held.side > 0, ranks.can_long, ranks.can_short), false) as is_in_its_half,
    coalesce(ranks.is_plain_pick and ranks.can_long = (held.side > 0), false) as is_plain_pick,
    max(ranks.ranked_count) over (partition by review_id) as ranked_count
from {{ ref('int_market_neutral_solutions') }} as held
left join {{ ref('int_market_neutral_ranks') }} as ranks using (review_id, security_id)
left join {{ ref('int_market_neutral_screens') }} as screens using (review_id, security_id)
where held.state = 'settled'
