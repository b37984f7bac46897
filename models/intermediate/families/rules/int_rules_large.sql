-- One row per selected stock of a review whose large weights are too much together.
-- Step 6 ends: from the top down, large stocks keep their weight while within the total. Every
-- other stock is capped at the threshold of large.

with weights as (
    select
        strategy_id,
        effective_date,
        security_id,
        stocks.market_cap,
        stocks.group_value,
        stocks.stock_cap,
        stocks.group_cap,
        stocks.large_above,
        stocks.large_total,
        coalesce(capped.weight, stocks.uncapped_weight) as weight
    from {{ ref('int_rules_uncapped') }} as stocks
    left join {{ ref('int_rules_capped') }} as capped
        using (strategy_id, effective_date, security_id)
    where stocks.large_above is not null
),

summed as (
    select
        *,
        {{ is_over_cap('weight', 'large_above') }} as is_large,
        sum(weight) over (
            partition by strategy_id, effective_date
            order by {{ steady('weight') }} desc, market_cap desc nulls last, security_id asc
        ) > large_total + 1e-12 as is_beyond_total
    from weights
),

limited as (
    select
        strategy_id,
        effective_date,
        security_id,
        group_value,
        group_cap,
        weight as uncapped_weight,
        least(
            stock_cap, case when is_large and not is_beyond_total then weight else large_above end
        ) as stock_cap
    from summed
    qualify max(is_large and is_beyond_total) over (partition by strategy_id, effective_date)
),

{{ cap_weights(
    'capped', 'limited', ['strategy_id', 'effective_date'], 'group_value', most_passes()
) }}

select * from capped
