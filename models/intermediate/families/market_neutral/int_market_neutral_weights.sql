-- One row per leg, review and selected stock.
-- The weights of each leg sum to 1, so the index is dollar-neutral. A new constituent that is
-- halted on the rebalance date still has its weight here, and the limits are tested on these
-- weights. The calculation later spreads that weight over the rest of the leg.

select
    reviews.strategy_id || '_' || positions.side as portfolio_id,
    reviews.strategy_id,
    reviews.effective_date,
    positions.security_id,
    positions.side,
    positions.sector,
    positions.industry,
    positions.weight,
    positions.is_plain_pick,
    positions.ranked_count as candidate_count,
    reviews.names_per_side as target_count
from {{ ref('int_market_neutral_positions') }} as positions
inner join {{ ref('int_market_neutral_reviews') }} as reviews
    on positions.review_id = reviews.review_id
