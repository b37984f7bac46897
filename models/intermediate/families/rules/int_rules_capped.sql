-- One row per selected stock of a review in which a stock or a group is over its cap.
-- Step 6: cap the stocks, then the groups, and repeat until both caps hold.

with grouped as (
    select
        *,
        sum(uncapped_weight) over (partition by strategy_id, effective_date, group_value)
            as uncapped_group_weight
    from {{ ref('int_rules_uncapped') }}
    where coalesce(stock_cap, group_cap) is not null
),

over_a_cap as (
    select * from grouped
    qualify max(
            {{ is_over_cap('uncapped_weight', 'stock_cap') }}
            or {{ is_over_cap('uncapped_group_weight', 'group_cap') }}
        ) over (partition by strategy_id, effective_date)
),

{{ cap_weights(
    'capped', 'over_a_cap', ['strategy_id', 'effective_date'], 'group_value', most_passes()
) }}

select * from capped
