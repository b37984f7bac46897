-- One row per period and action or exit of a security that it holds.
-- Each says in the market's currency what a leaver gains or loses (premium), what the divisor
-- absorbs, what joins the cash, and what is owed until the close.
-- When a portfolio's last holding leaves, the proceeds and anything owed are held as cash under
-- every policy.

{{ config(meta={'empty_without': ['int_action_effects', 'int_exits']}) }}

with lots as (
    select * from {{ ref('int_lots') }}
),

effects as (
    select * from {{ ref('int_action_effects') }}
),

-- With nothing left to hold, the divisor can take neither proceeds nor a payment.
closes as (
    select
        period_id,
        day_number,
        market_value = 0 as is_empty
    from {{ ref('int_daily_values') }}
),

bucketed_lots as (
    select
        *,
        {{ each_integer(bucket_of('first_day'), bucket_of('last_day + 1')) }} as bucket
    from lots
    where security_id in (select effects.security_id from effects)
),

acted_on as (
    select
        lots.period_id,
        effects.day_number,
        effects.moment,
        effects.security_id,
        effects.action_type as cause,
        effects.treatment,
        effects.other_security_id,
        effects.absorbed,
        effects.cash,
        effects.owed,
        sum(lots.units * coalesce(factors.factor, 1)) as shares
    from effects
    {{ join_share_factor(
        ref('int_share_factors'), 'factors',
        'effects.policy', 'effects.security_id', 'effects.moment - 1'
    ) }}
    inner join bucketed_lots as lots
        on effects.policy = lots.policy
        and effects.security_id = lots.security_id
        and {{ bucket_of('effects.day_number') }} = lots.bucket
        and effects.moment > lots.from_moment
        and effects.moment < lots.to_moment
    group by all
),

leavers as (
    select
        exits.period_id,
        exits.day_number,
        exits.moment,
        exits.security_id,
        exits.cause,
        links.kind as link_kind,
        exits.other_security_id,
        case when closes.is_empty then 'cash' else exits.proceeds_treatment end as treatment,
        exits.proceeds - exits.price as premium,
        case links.kind
            when 'replacement' then 0
            when 'transfer' then coalesce(exits.cash_terms, 0)
            else exits.proceeds
        end as paid_out,
        sum(lots.units * coalesce(factors.factor, 1)) as shares
    from {{ ref('int_exits') }} as exits
    inner join lots
        on exits.period_id = lots.period_id
        and exits.security_id = lots.security_id
        and exits.moment = lots.to_moment
    inner join closes on exits.period_id = closes.period_id and exits.day_number = closes.day_number
    left join {{ ref('int_links') }} as links
        on exits.period_id = links.period_id and exits.moment = links.moment
    {{ join_share_factor(
        ref('int_share_factors'), 'factors', 'exits.policy', 'exits.security_id', 'exits.moment'
    ) }}
    group by all
)

select
    period_id,
    day_number,
    moment,
    security_id,
    cause,
    case when owed > 0 and is_empty then 'cash' else treatment end as treatment,
    other_security_id,
    false as is_exit,
    shares,
    0e0 as premium,
    shares * absorbed as absorbed,
    shares * case when is_empty then cash + owed else cash end as cash,
    shares * case when is_empty then 0 else owed end as owed
from acted_on
inner join closes using (period_id, day_number)
union all
select
    period_id,
    day_number,
    moment,
    security_id,
    cause,
    coalesce(link_kind, treatment) as treatment,
    other_security_id,
    true as is_exit,
    shares,
    shares * premium as premium,
    case when treatment = 'divisor' then -shares * paid_out else 0 end as absorbed,
    case when treatment = 'cash' then shares * paid_out else 0 end as cash,
    0e0 as owed
from leavers
