-- The caps hold, no stock is in both legs, no short is biotechnology, and sectors are matched.

{{ config(tags=['hedged_dividend']) }}

with held as (
    select
        strategy_id,
        effective_date,
        security_id,
        weights.side,
        weights.sector,
        weights.weight,
        candidates.is_reit or candidates.is_mlp as is_reit_or_mlp,
        candidates.is_biotech
    from {{ ref('int_hedged_dividend_weights') }} as weights
    inner join {{ ref('int_candidates') }} as candidates
        using (strategy_id, effective_date, security_id)
),

sectors as (
    select
        strategy_id,
        effective_date,
        count(*) filter (where side = 'long') as longs,
        count(*) filter (where side = 'long' and is_reit_or_mlp) as reits,
        count(*) filter (where side = 'short' and is_biotech) as biotech_shorts,
        count(*) - count(distinct security_id) as in_both_legs,
        sum(weight) filter (where side = 'short')
        / nullif(sum(weight) filter (where side = 'long'), 0) as short_to_long
    from held
    group by strategy_id, effective_date, sector
),

judged as (
    select
        strategy_id,
        effective_date,
        case
            when sum(sectors.longs) > max(reviews.long_count) then 'has too many longs'
            when max(sectors.longs / reviews.long_count - reviews.sector_cap) > 1e-9
                then 'breaks the sector cap'
            when sum(sectors.reits) / max(reviews.long_count) - max(reviews.reit_mlp_cap) > 1e-9
                then 'breaks the cap on REITs and MLPs'
            when sum(sectors.in_both_legs) > 0 then 'holds a stock in both legs'
            when sum(sectors.biotech_shorts) > 0 then 'is short a biotechnology company'
            when min(sectors.longs) = 0
                or max(sectors.short_to_long) - min(sectors.short_to_long) > 1e-9
                then 'does not match the sectors of its legs'
        end as fault
    from sectors
    inner join {{ ref('int_hedged_dividend_reviews') }} as reviews
        using (strategy_id, effective_date)
    group by strategy_id, effective_date
)

select
    concat(
        'The review of ', strategy_id, ' on ', effective_date::string, ' ', fault,
        '. This is a fault in Indexhouse: please report it.'
    ) as message
from judged
where fault is not null
