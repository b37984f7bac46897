-- One row per period under `remove` or `replace`, and security that leaves its list, held or not.
-- It goes after the committee's decisions of that morning. If the market takes it that morning too,
-- `price` is what those terms are worth, and `early_moment` comes before them.
-- The rules are those of the last review. All that such a leaver fetches buys its replacement,
-- including an acquirer's stock.

{{ config(tags=['rules', 'selection', 'lists']) }}

with periods as (
    select
        *,
        lead(start_day, 1, {{ never() }}) over (partition by portfolio_id order by start_day)
            as next_day
    from {{ ref('int_periods') }}
),

leavers as (
    select
        periods.portfolio_id,
        periods.period_id,
        rules.followed_list,
        rules.schedule_on_list_change as decision,
        spans.security_id,
        spans.to_day as day_number,
        9600000 + row_number() over (
            partition by periods.period_id, spans.to_day order by spans.security_id
        ) as place
    from periods
    inner join {{ ref('int_review_rules') }} as rules using (strategy_id, effective_date)
    inner join {{ ref('int_list_spans') }} as spans
        on rules.followed_list = spans.universe_id
        and periods.start_day < spans.to_day
        and periods.next_day >= spans.to_day
),

terms as (
    select
        portfolio_id,
        security_id,
        day_number,
        exits.amount,
        exits.ratio,
        exits.other_security_id
    from leavers
    inner join {{ ref('int_market_exits') }} as exits using (portfolio_id, security_id, day_number)
    qualify row_number() over (partition by portfolio_id, security_id, day_number order by moment)
        = 1
),

valued as (
    select
        terms.portfolio_id,
        terms.security_id,
        terms.day_number,
        case
            when terms.ratio is null then terms.amount
            else coalesce(terms.amount, 0) + terms.ratio * other.open_price / own.open_rate
        end as price,
        terms.ratio is null or other.open_price is not null as has_terms
    from terms
    left join {{ ref('int_converted_prices') }} as own
        on terms.security_id = own.security_id and terms.day_number = own.day_number
    left join {{ ref('int_converted_prices') }} as other
        on terms.other_security_id = other.security_id and terms.day_number = other.day_number
)

select
    portfolio_id,
    leavers.period_id,
    days.trade_date as effective_date,
    security_id,
    day_number,
    {{ moment('day_number', stage('delisting'), 'leavers.place') }} as moment,
    case when valued.has_terms then {{ moment('day_number', stage('rights'), 'leavers.place') }} end
        as early_moment,
    leavers.decision,
    valued.price,
    leavers.followed_list
from leavers
inner join {{ ref('int_trading_days') }} as days using (day_number)
left join valued using (portfolio_id, security_id, day_number)
