-- One row per period and occasion on which a security would leave it, held or not.
-- A leaver is worth its cash terms plus its acquirer's stock; with no terms, its own price.
-- Only a holding's first exit counts. On one morning the order is a merger, a delisting, a removal
-- for bankruptcy or a halt, and then a committee's decision. The build stops if a leaver loses more
-- than its whole portfolio was worth, as with a reverse split and a delisting at 0 on one morning
-- under `price_weighted`.

{{ config(meta={'empty_without': ['int_exit_notices']}) }}

with notices as (
    select
        periods.period_id,
        periods.policy,
        notices.*
    from {{ ref('int_exit_notices') }} as notices
    inner join {{ ref('int_periods') }} as periods
        on notices.portfolio_id = periods.portfolio_id
        and notices.day_number > periods.start_day
        and notices.day_number <= periods.end_day
),

leaving as (
    select distinct
        period_id,
        security_id,
        day_number
    from notices
),

priced as (
    select
        notices.*,
        notices.amount * own.open_rate as cash_terms,
        own.open_price as price,
        other.open_price as other_price,
        case
            when notices.amount is null and notices.ratio * other.open_price is null
                then own.open_price
            else coalesce(notices.amount * own.open_rate, 0)
                + coalesce(notices.ratio * other.open_price, 0)
        end as proceeds,
        lag(notices.moment, 1, 0::bigint) over (
            partition by notices.period_id, notices.security_id order by notices.moment
        ) as previous_exit_moment
    from notices
    left join {{ ref('int_converted_prices') }} as own
        on notices.security_id = own.security_id and notices.day_number = own.day_number
    left join {{ ref('int_converted_prices') }} as other
        on notices.other_security_id = other.security_id and notices.day_number = other.day_number
)

select
    priced.*,
    policies.proceeds as proceeds_treatment,
    case
        when priced.other_price is null or leaving.security_id is not null then null
        when priced.cause like '%replace' then 'replacement'
        when priced.ratio is not null and policies.acquirer_stock = 'transfer' then 'transfer'
    end as link_kind
from priced
inner join {{ ref('int_policies') }} as policies on priced.policy = policies.policy
left join leaving
    on priced.period_id = leaving.period_id
    and priced.other_security_id = leaving.security_id
    and priced.day_number = leaving.day_number
