-- One row per policy in use and action that a holder keeps holding through.
-- What the policy's treatment does to one share: how it multiplies, and where value goes.
-- What acts before the open takes the exchange rate of the day before.

{{ config(meta={'empty_without': ['int_policy_actions']}) }}

with treated as (
    select
        actions.*,
        case
            when actions.action_type in ('split', 'bonus') then policies.split
            when actions.action_type = 'special_dividend' then policies.special_dividend
            when actions.action_type = 'rights' then policies.rights
            when actions.action_type = 'dividend' then policies.dividend
            when policies.spin_off <> 'hold_child' then policies.spin_off
            when actions.other_security_id is null or actions.ratio is null then 'cash'
            else 'hold_child'
        end as treatment,
        case
            when actions.action_type = 'dividend' and policies.dividend <> 'reinvest_open'
                then {{ 'rates.ex_date_rate' if converts() else '1e0' }}
            else {{ 'rates.open_rate' if converts() else '1e0' }}
        end as fx_rate
    from {{ ref('int_policy_actions') }} as actions
    inner join {{ ref('int_policies') }} as policies on actions.policy = policies.policy
    {% if converts() %}
    inner join {{ ref('int_action_rates') }} as rates on actions.filed_moment = rates.moment
    {% endif %}
    where actions.policy in (select periods.policy from {{ ref('int_periods') }} as periods)
)

select
    policy,
    security_id,
    day_number,
    moment,
    action_type,
    treatment,
    other_security_id,
    ratio,
    case treatment
        when 'keep_weight' then price_before / price_after
        when 'subscribe' then 1 + ratio
        else 1e0
    end as share_multiple,
    case treatment
        when 'divisor' then price_after - price_before
        when 'subscribe' then ratio * amount
        -- The child's value received less the parent's value lost: ratio * child's price - payout.
        -- A new child enters at exactly what its parent lost.
        when 'hold_child'
            then case
                    when is_first_price_of_child or amount is null then 0e0
                    else ratio * child_price - payout
                end
        when 'reinvest_open' then -payout
        else 0
    end * fx_rate as absorbed,
    case when treatment = 'cash' then coalesce(payout, 0) else 0 end * fx_rate as cash,
    case when treatment = 'reinvest_close' then payout else 0 end * fx_rate as owed
from treated
