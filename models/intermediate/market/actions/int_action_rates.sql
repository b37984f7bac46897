-- One row per filed action.
-- What turns its amount, its close and its child's prices into the currency in which its security
-- opens, and that into the market's. An action still to come takes the last rates. A dividend in
-- a currency of its own is turned at the rates of its ex-date, and all else at those of its eve.

{{ config(tags='currencies') }}

with actions as (
    select
        actions.*,
        least(actions.day_number, horizon.last_day + 1) as rated_day,
        least(actions.day_number - (actions.action_type <> 'dividend')::int, horizon.last_day)
            as amount_day,
        settings.currency as market_currency,
        actions.action_type = 'spin_off' and actions.other_security_id is not null
        and actions.ratio is not null as has_child
    from {{ ref('int_filed_actions') }} as actions
    cross join {{ ref('int_horizon') }} as horizon
    cross join {{ ref('int_market_settings') }} as settings
),

rated as (
    select
        actions.*,
        coalesce(own.open_currency, actions.market_currency) as own_currency,
        {{ rate_of('own', 'open_rate') }} as open_rate,
        {{ rate_of('own', 'ex_date_rate') }} as ex_date_rate,
        {{ rate_of('own', 'as_opened') }} as as_opened,
        coalesce(child.open_currency, actions.market_currency) as child_currency,
        coalesce(child.currency, actions.market_currency) as child_close_currency,
        {{ rate_of('child', 'open_rate') }} as child_open_rate,
        {{ rate_of('child', 'previous_rate') }} as child_previous_rate,
        1 / given.units as given_rate
    from actions
    {{ join_quotation('own', 'actions.security_id', 'actions.rated_day') }}
    {{ join_quotation(
        'child',
        "case when actions.action_type = 'spin_off' then actions.other_security_id end",
        'actions.rated_day'
    ) }}
    left join {{ ref('int_trading_days') }} as days on actions.amount_day = days.day_number
    left join {{ ref('int_exchange_rates') }} as given
        on actions.currency = given.currency and days.trade_date = given.calendar_date
)

select
    moment,
    own_currency,
    open_rate,
    ex_date_rate,
    {% for name, currency, rate, condition in [
        ('amount_rate', 'currency', "given_rate / if(action_type = 'dividend', ex_date_rate, open_rate)",
            'amount is not null'),
        ('child_rate', 'child_currency', 'child_open_rate / open_rate', 'has_child'),
        ('child_close_rate', 'child_close_currency', 'child_previous_rate / open_rate', 'has_child'),
    ] %}
    case
        when {{ condition }} and {{ currency }} <> own_currency then {{ rate }}
        else 1e0
    end as {{ name }},
    {% endfor %}
    as_opened
from rated
