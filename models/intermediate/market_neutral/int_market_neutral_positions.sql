-- One row per review and selected stock.
-- Constituent Selection, step 3: each pair puts one stock in each leg, at the same weight.

with pairs as (
    select * from {{ ref('int_market_neutral_pairs') }}
),

legs as (
    select
        review_id,
        long_rank as rank,
        short_rank as partner_rank,
        'long' as side,
        weight,
        weight as net_weight
    from pairs
    union all
    select
        review_id,
        short_rank as rank,
        long_rank as partner_rank,
        'short' as side,
        weight,
        -weight as net_weight
    from pairs
)

select
    ranks.*,
    legs.side,
    legs.weight,
    legs.net_weight,
    partners.security_id as partner_id
from legs
inner join {{ ref('int_market_neutral_ranks') }} as ranks
    on legs.review_id = ranks.review_id and legs.rank = ranks.rank
inner join {{ ref('int_market_neutral_ranks') }} as partners
    on legs.review_id = partners.review_id and legs.partner_rank = partners.rank
