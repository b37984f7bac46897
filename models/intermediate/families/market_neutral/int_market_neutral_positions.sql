-- One row per review and stock that it holds, frozen ones included.
-- Constituent Selection, step 3: its side, and its weight in that leg.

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
