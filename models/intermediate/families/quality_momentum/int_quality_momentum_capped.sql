-- One row per review and selected stock.
-- Weighting steps c to e of the rulebook. The macro `cap_weights` caps the stocks and then the
-- sectors, and repeats until both caps hold, for at most twelve passes. A weight within 1e-12 of a
-- cap counts as being at the cap. If a cap is still broken, the test `quality_momentum_caps_hold`
-- stops the build and names the review. `test_capping.py` compares the macro with a plain loop.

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
