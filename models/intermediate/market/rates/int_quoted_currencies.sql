-- One row per security and interval in which its price is in one currency, unless that is always
-- the market's. A carried price keeps the currency of its close. A child that has not traded has
-- that of its row in securities, or else its parent's, from the eve of its birth.

{{ config(tags='currencies') }}

with closes as (
    select
        closes.security_id,
        closes.day_number,
        coalesce(closes.currency, securities.currency, settings.currency) as currency,
        coalesce(closes.currency, securities.currency) is null as is_assumed
    from {{ ref('int_closes') }} as closes
    cross join {{ ref('int_market_settings') }} as settings
    left join {{ ref('stg_securities') }} as securities
        on closes.security_id = securities.security_id
        and closes.trade_date >= securities.valid_from
        and closes.trade_date < securities.valid_to
),

changing as (
    select
        security_id,
        min(day_number) as from_day,
        min(currency) as currency,
        min(is_assumed) as is_assumed,
        min(currency) <> max(currency) as has_changes
    from closes
    group by security_id
),

quoted as (
    select
        security_id,
        from_day,
        currency,
        is_assumed
    from changing
    where not has_changes
    union all
    select
        security_id,
        day_number as from_day,
        currency,
        is_assumed
    from closes
    where security_id in (
            select changing.security_id from changing
            where changing.has_changes
        )
    qualify currency
        is distinct from lag(currency) over (partition by security_id order by day_number)
),

born as (
    select
        spin_offs.other_security_id as security_id,
        spin_offs.day_number - 1 as from_day,
        coalesce(securities.currency, parents.currency) as currency,
        false as is_assumed
    from {{ ref('int_filed_actions') }} as spin_offs
    inner join {{ ref('int_trading_days') }} as days on spin_offs.day_number = days.day_number
    inner join quoted as parents
        on spin_offs.security_id = parents.security_id and spin_offs.day_number > parents.from_day
    left join changing as children on spin_offs.other_security_id = children.security_id
    left join {{ ref('stg_securities') }} as securities
        on spin_offs.other_security_id = securities.security_id
        and days.trade_date >= securities.valid_from
        and days.trade_date < securities.valid_to
    where
        spin_offs.action_type = 'spin_off' and spin_offs.ratio is not null
        and spin_offs.other_security_id is not null
        and coalesce(spin_offs.day_number <= children.from_day, true)
        -- With no value, a spin-off gives its child no price.
        and (spin_offs.amount is not null or spin_offs.day_number = children.from_day)
    qualify row_number() over (
            partition by spin_offs.other_security_id
            order by spin_offs.moment asc, parents.from_day desc
        ) = 1
)

select
    spans.*,
    lead(spans.from_day, 1, {{ never() }})
        over (partition by spans.security_id order by spans.from_day) as to_day
from (
    select * from quoted
    union all
    select * from born
) as spans
cross join {{ ref('int_market_settings') }} as settings
qualify max(spans.currency <> settings.currency) over (partition by spans.security_id)
