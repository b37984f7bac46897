-- One row per unit and capped field of a review whose weights break the rule `caps.large`.
-- From the largest down, the large units keep their weights while their sum is within `total`.
-- Under `method: scale`, they all shrink by one factor instead. Every other unit is capped at
-- `above`, or at `cut_to`.

{{ config(tags='large') }}

{% set review = 'partition by strategy_id, effective_date, field_number' %}

with weights as (
    select
        strategy_id,
        effective_date,
        security_id,
        field_number,
        caps.market_cap,
        caps.group_value,
        caps.group_cap,
        caps.stock_cap as own_cap,
        definitions.caps_large_above as large_above,
        definitions.caps_large_total as large_total,
        definitions.caps_large_when_total as when_total,
        definitions.caps_large_method = 'scale' as is_scaled,
        coalesce(definitions.caps_large_cut_to, definitions.caps_large_above) as small_cap,
        coalesce(capped.weight, caps.uncapped_weight) as uncapped_weight
    from {{ ref('int_rules_caps') }} as caps
    inner join {{ ref('int_review_rules') }} as definitions using (strategy_id, effective_date)
    left join {{ ref('int_rules_capped') }} as capped
        using (strategy_id, effective_date, security_id, field_number)
    where definitions.caps_large_above is not null
),

summed as (
    select
        *,
        {{ is_over_cap('uncapped_weight', 'large_above') }} as is_large,
        sum(if({{ is_over_cap('uncapped_weight', 'large_above') }}, uncapped_weight, 0e0))
            over ({{ review }}) as large_sum,
        sum(uncapped_weight) over (
            {{ review }}
            order by
                {{ steady('uncapped_weight') }} desc, market_cap desc nulls last, security_id asc
        ) > large_total + 1e-12 as is_beyond_total
    from weights
),

kept as (
    select
        *,
        case
            when is_large and is_scaled then uncapped_weight * large_total / large_sum
            when is_large and not is_beyond_total then uncapped_weight
        end as kept_weight
    from summed
    where large_sum >= coalesce(when_total, 0) - 1e-12
        and (not is_scaled or {{ is_over_cap('large_sum', 'large_total') }})
),

limited as (
    select
        *,
        least(own_cap, coalesce(
            kept_weight,
            least(small_cap, case when is_scaled then min(kept_weight) over ({{ review }}) end)
        )) as stock_cap
    from kept
)

select * from limited
qualify max({{ is_over_cap('uncapped_weight', 'stock_cap') }}) over ({{ review }})
