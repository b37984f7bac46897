-- One row per review and member.
-- Shares are weight times notional over the weight date's price, or the shares given. The weight of
-- a dropped member is spread pro rata.

with members as (
    select
        periods.period_id,
        periods.policy,
        periods.start_day,
        targets.*
    from {{ ref('int_target_weights') }} as targets
    inner join {{ ref('int_periods') }} as periods
        on targets.portfolio_id = periods.portfolio_id
        and targets.effective_date = periods.effective_date
),

changes as (
    select * from {{ ref('int_member_changes') }}
),

-- Picking the days first spares a look-up of every price by its security.
prices as (
    select * from {{ ref('int_converted_prices') }}
    where day_number in (select members.weight_day from members)
),

dropped as (
    select
        members.period_id,
        sum(members.weight) as weight
    from members
    inner join changes
        on members.period_id = changes.period_id and members.security_id = changes.security_id
    where changes.dropped_for is not null
    group by members.period_id
),

-- shares = weight / (1 - the weight dropped) * notional / the weight date's price,
-- times P before / P after for each action from then until the review takes effect.
struck as (
    select
        members.period_id,
        members.security_id,
        members.weight_day,
        members.weight,
        members.given_shares,
        returns.price,
        returns.local_price,
        returns.currency,
        returns.fx_rate,
        changes.dropped_for,
        coalesce(factors.factor, 1) as share_factor,
        case
            when changes.dropped_for is not null then 0
            else coalesce(changes.share_multiple, 1) * coalesce(
                    members.given_shares,
                    members.weight / (1 - coalesce(dropped.weight, 0))
                    * {{ notional() }} / returns.price
                )
        end as shares
    from members
    left join prices as returns
        on members.security_id = returns.security_id and members.weight_day = returns.day_number
    left join changes
        on members.period_id = changes.period_id and members.security_id = changes.security_id
    left join dropped on members.period_id = dropped.period_id
    {{ join_share_factor(
        ref('int_share_factors'), 'factors',
        'members.policy', 'members.security_id', close_of('members.start_day')
    ) }}
)

select
    period_id,
    security_id,
    weight_day,
    weight,
    given_shares,
    price,
    local_price,
    currency,
    fx_rate,
    dropped_for,
    share_factor,
    shares / share_factor as units
from struck
