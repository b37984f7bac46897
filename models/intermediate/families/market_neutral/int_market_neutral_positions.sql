-- One row per review and selected stock.
-- Constituent Selection, step 3: its side, and its weight in that leg.

select
    *,
    case when net_weight > 0 then 'long' else 'short' end as side,
    abs(net_weight) as weight
from {{ ref('int_market_neutral_ranks') }}
where net_weight is not null
