-- One row per unit and capped field of a review whose small stocks cannot absorb the excess weight.
-- The large stocks that kept their weights may then grow, up to the stock cap. A test checks that
-- they stay within `large.total`.

{{ config(tags='large') }}

{% set freed %}
(
    select
        strategy_id,
        effective_date,
        security_id,
        field_number,
        large.group_value,
        large.group_cap,
        large.weight as uncapped_weight,
        case when caps.kept_weight is null then caps.stock_cap else caps.own_cap end as stock_cap
    from {{ ref('int_rules_large') }} as large
    inner join {{ ref('int_rules_large_caps') }} as caps
        using (strategy_id, effective_date, security_id, field_number)
    where large.is_broken and not caps.is_scaled
)
{% endset %}

with {{ cap_weights(
    'capped', freed, ['strategy_id', 'effective_date'], 'group_value', most_passes()
) }}

select * from capped
