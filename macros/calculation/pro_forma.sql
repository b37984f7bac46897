{# Each review as it stood at each close from its weight date to its effective date. A filter on the
   result would come too late to spare the work of the other evenings. #}
{% macro pro_forma(is_last_evening_only=false) -%}
with periods as (
    select * from {{ ref('int_periods') }}
),

announced as (
    select * from {{ ref('int_announced_shares') }}
),

evenings as (
    select
        period_id,
        portfolio_id,
        {{ indexhouse.each_integer('weight_day', 'start_day - 1') }} as day_number
    from periods
    where weight_day < start_day
),

held_periods as (
    select
        evenings.*,
        held.period_id as held_period_id
    from evenings
    inner join periods as held
        on evenings.portfolio_id = held.portfolio_id
        and evenings.day_number between held.start_day and held.end_day
        and (evenings.day_number > held.start_day or held.previous_period_id is null)
    inner join {{ ref('int_horizon') }} as horizon on evenings.day_number <= horizon.last_day
),

sides as (
    select
        held_periods.period_id,
        held_periods.day_number,
        spans.security_id,
        spans.shares as shares_before,
        0e0 as shares_after
    from held_periods
    inner join {{ ref('int_holding_spans') }} as spans
        on held_periods.held_period_id = spans.period_id
        and {{ indexhouse.is_in_span('held_periods.day_number', 'spans') }}
    union all
    select
        period_id,
        day_number,
        security_id,
        0e0 as shares_before,
        shares as shares_after
    from announced
    union all
    select
        changes.period_id,
        periods.start_day as day_number,
        changes.security_id,
        changes.shares_before,
        changes.shares_after
    from {{ ref('int_review_changes') }} as changes
    inner join periods on changes.period_id = periods.period_id
    where not periods.is_pending
),

valued as (
    select
        periods.portfolio_id,
        days.trade_date,
        periods.effective_date,
        sides.security_id,
        marks.price as close,
        marks.local_price as local_close,
        coalesce(marks.currency, market.currency) as currency,
        marks.fx_rate,
        sum(sides.shares_before) as shares_before,
        sum(sides.shares_after) as shares_after
    from sides
    inner join periods on sides.period_id = periods.period_id
    inner join {{ ref('int_trading_days') }} as days on sides.day_number = days.day_number
    inner join {{ ref('int_converted_prices') }} as marks
        on sides.security_id = marks.security_id and sides.day_number = marks.day_number
    {%- if is_last_evening_only %}
    inner join {{ ref('int_horizon') }} as horizon on sides.day_number = horizon.last_day
    {%- endif %}
    cross join {{ ref('int_market_settings') }} as market
    group by all
)

select
    portfolio_id,
    trade_date,
    effective_date,
    security_id,
    close,
    shares_before,
    shares_after,
    case when shares_before = 0 then 'add' when shares_after = 0 then 'delete' else 'keep' end
        as change,
    coalesce(shares_before * close / nullif(sum(shares_before * close) over evening, 0), 0)
        as weight_before,
    coalesce(shares_after * close / nullif(sum(shares_after * close) over evening, 0), 0)
        as weight_after,
    local_close,
    currency,
    fx_rate
from valued
window evening as (partition by portfolio_id, trade_date, effective_date)
{%- endmacro %}
