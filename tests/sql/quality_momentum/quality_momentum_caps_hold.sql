-- No stock and no sector is above its cap, in any review that is published.

{{ config(tags=['quality_momentum']) }}

{% set capped %}
(
    select
        strategy_id,
        effective_date,
        sector,
        weight,
        stock_cap,
        sector_cap as group_cap,
        1 as field_number
    from {{ unfixed(ref('fct_capped_weights')) }}
    where universe_sector_weight is not null
)
{% endset %}

{{ broken_caps(
    capped,
    review=['strategy_id', 'effective_date'],
    group='sector',
    remedy='Raise stock_cap, sector_cap_margin or selected_count in strategy_overrides.'
) }}
