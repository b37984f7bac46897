-- One row per case and selected stock.
-- The plain picks where they can keep the limits. Elsewhere each pair puts one stock in each leg.

with plain as (
    select * from {{ ref('int_market_neutral_plain_weights') }}
),

pairs as (
    select * from {{ ref('int_market_neutral_pairs') }}
    where case_id not in (select plain.case_id from plain)
),

legs as (
    select
        case_id,
        rank,
        net_weight,
        null::int as partner_rank
    from plain
    union all
    select
        case_id,
        long_rank as rank,
        weight as net_weight,
        short_rank as partner_rank
    from pairs
    union all
    select
        case_id,
        short_rank as rank,
        -weight as net_weight,
        long_rank as partner_rank
    from pairs
)

select
    legs.case_id,
    ranks.security_id,
    legs.net_weight,
    partners.security_id as partner_id
from legs
inner join {{ ref('int_market_neutral_case_ranks') }} as ranks
    on legs.case_id = ranks.case_id and legs.rank = ranks.rank
left join {{ ref('int_market_neutral_case_ranks') }} as partners
    on legs.case_id = partners.case_id and legs.partner_rank = partners.rank
