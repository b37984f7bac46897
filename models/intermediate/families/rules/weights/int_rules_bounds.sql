-- One row per review with caps, unit and capped field.
-- Its weight after the last stage of capping that it needed, and the cap that bound it.

{% set unit = 'strategy_id, effective_date, security_id, field_number' %}

with staged as (
    select
        {{ unit }},
        caps.group_field,
        caps.group_value,
        caps.group_cap,
        caps.stock_cap as own_cap,
        coalesce(grown.weight, large.weight, capped.weight, caps.uncapped_weight) as weight,
        coalesce(grown.group_weight, large.group_weight, capped.group_weight, uncapped_group_weight)
            as group_weight,
        if(grown.weight is null, coalesce(large.stock_cap, caps.stock_cap), grown.stock_cap)
            as stock_cap,
        if(grown.weight is null, large.bound_by, grown.bound_by) as bound_later_by,
        capped.bound_by
    from {{ ref('int_rules_caps') }} as caps
    left join {{ ref('int_rules_capped') }} as capped using ({{ unit }})
    left join {{ ref('int_rules_large') }} as large using ({{ unit }})
    left join {{ ref('int_rules_grown') }} as grown using ({{ unit }})
)

select
    {{ unit }},
    group_field,
    group_value,
    group_cap,
    group_weight,
    weight,
    stock_cap,
    case
        when bound_later_by = 'stock' and stock_cap < coalesce(own_cap, 1) - 1e-12 then 'large'
        else coalesce(bound_later_by, bound_by)
    end as bound_by
from staged
