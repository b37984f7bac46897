-- One row per portfolio and action or exit after the last close, of a security that it holds now or
-- will hold after a pending review. The treatment is the policy's, judged at the last prices.

{{ config(materialized='view') }}

with periods as (
    select * from {{ ref('int_periods') }}
),

horizon as (
    select * from {{ ref('int_horizon') }}
),

-- Of a morning's exits, only the first applies.
notices as (
    select * from {{ ref('int_exit_notices') }}
    qualify moment = min(moment) over (partition by portfolio_id, security_id, day_number)
),

held as (
    select
        periods.portfolio_id,
        periods.policy,
        lots.security_id
    from periods
    inner join horizon on periods.end_day > horizon.last_day
    inner join {{ ref('int_lots') }} as lots
        on periods.period_id = lots.period_id and horizon.last_day <= lots.last_day
    union distinct
    select
        periods.portfolio_id,
        periods.policy,
        bought.security_id
    from periods
    inner join {{ ref('int_review_shares') }} as bought on periods.period_id = bought.period_id
    where periods.is_pending
)

select
    held.portfolio_id,
    effects.day_number,
    effects.moment,
    effects.security_id,
    effects.action_type as cause,
    effects.treatment,
    effects.other_security_id
from held
inner join {{ ref('int_action_effects') }} as effects
    on held.policy = effects.policy and held.security_id = effects.security_id
inner join horizon on effects.day_number > horizon.last_day
union all
select
    held.portfolio_id,
    notices.day_number,
    notices.moment,
    notices.security_id,
    notices.cause,
    case
        when notices.cause like '%replace' then 'replacement'
        when acquirer.security_id is not null and policies.acquirer_stock = 'transfer'
            then 'transfer'
        else policies.proceeds
    end as treatment,
    notices.other_security_id
from held
inner join notices
    on held.portfolio_id = notices.portfolio_id and held.security_id = notices.security_id
inner join horizon on notices.day_number > horizon.last_day
inner join {{ ref('int_policies') }} as policies on held.policy = policies.policy
left join held as acquirer
    on notices.portfolio_id = acquirer.portfolio_id
    and notices.other_security_id = acquirer.security_id
    and notices.ratio is not null
