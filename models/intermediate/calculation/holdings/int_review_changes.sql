-- One row per review and security held just before it or chosen by it.
-- Both sides are valued at the effective date's close, or at the last close while it is pending.

{{ config(materialized='view') }}

with periods as (
    select
        periods.*,
        least(periods.start_day, horizon.last_day) as valued_day
    from {{ ref('int_periods') }} as periods
    cross join {{ ref('int_horizon') }} as horizon
),

sides as (
    select
        periods.period_id,
        periods.policy,
        periods.valued_day,
        lots.security_id,
        lots.units as units_before,
        0e0 as units_after
    from periods
    inner join {{ ref('int_lots') }} as lots
        on periods.previous_period_id = lots.period_id
        and periods.valued_day between lots.first_day and lots.last_day
    union all
    select
        periods.period_id,
        periods.policy,
        periods.valued_day,
        lots.security_id,
        0e0 as units_before,
        lots.units as units_after
    from periods
    inner join {{ ref('int_lots') }} as lots
        on periods.period_id = lots.period_id and periods.start_day = lots.first_day
    union all
    select
        periods.period_id,
        periods.policy,
        periods.valued_day,
        bought.security_id,
        0e0 as units_before,
        bought.units as units_after
    from periods
    inner join {{ ref('int_review_shares') }} as bought on periods.period_id = bought.period_id
    where periods.is_pending and bought.units > 0
),

valued as (
    select
        sides.period_id,
        sides.security_id,
        returns.price,
        sum(sides.units_before * coalesce(factors.factor, 1)) as shares_before,
        sum(sides.units_after * coalesce(factors.factor, 1)) as shares_after
    from sides
    inner join {{ ref('int_converted_prices') }} as returns
        on sides.security_id = returns.security_id and sides.valued_day = returns.day_number
    {{ join_share_factor(
        ref('int_share_factors'), 'factors',
        'sides.policy', 'sides.security_id', close_of('sides.valued_day')
    ) }}
    group by all
)

select
    *,
    case when shares_before = 0 then 'add' when shares_after = 0 then 'delete' else 'keep' end
        as change,
    coalesce(shares_before * price / nullif(sum(shares_before * price) over review, 0), 0)
        as weight_before,
    coalesce(shares_after * price / nullif(sum(shares_after * price) over review, 0), 0)
        as weight_after
from valued
window review as (partition by period_id)
