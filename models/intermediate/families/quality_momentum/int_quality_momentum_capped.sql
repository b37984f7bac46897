-- One row per review and selected stock.
-- Steps c to e: cap the stocks, then the sectors, and repeat until both caps hold.

{% set limited %}
(
    select
        strategy_id,
        effective_date,
        sector,
        uncapped.security_id,
        uncapped.uncapped_weight,
        reviews.stock_cap,
        1 as field_number,
        sector_caps.sector_cap as group_cap
    from {{ ref('int_quality_momentum_uncapped') }} as uncapped
    inner join {{ ref('int_quality_momentum_reviews') }} as reviews
        using (strategy_id, effective_date)
    inner join {{ ref('int_quality_momentum_sector_caps') }} as sector_caps
        using (strategy_id, effective_date, sector)
)
{% endset %}

with {{ cap_weights('capped', limited, review=['strategy_id', 'effective_date'], group='sector') }}

select * from capped
