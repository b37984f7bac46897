-- One row per basket review, decision or exit that could not be taken at face value.

with reviews as (
    select * from {{ ref('int_basket_reviews') }}
),

filed as (
    select
        basket_id,
        effective_date as filed_date,
        min(source_file) as source_file,
        min(source_row) as source_row
    from {{ ref('stg_baskets') }}
    group by basket_id, effective_date
)

select
    'baskets' as input_table,
    null::string as security_id,
    reviews.effective_date as issue_date,
    'weights_rescaled' as issue,
    basket_id || ' sums to ' || round(reviews.long_weight, 6)::string as value,
    {{ facts(portfolio='basket_id', total=figure('reviews.long_weight')) }} as facts,
    'used' as action_taken,
    filed.source_file,
    filed.source_row,
    basket_id as owner_id
from reviews
inner join filed using (basket_id, filed_date)
where
    reviews.short_weight = 0
    and abs(reviews.long_weight - 1) > 1e-3 and abs(reviews.long_weight - 100) > 1e-1
union all
select
    'baskets' as input_table,
    null::string as security_id,
    legs.effective_date as issue_date,
    'unusual_exposure' as issue,
    basket_id || ' has a gross exposure of ' || round(sum(abs(legs.exposure)), 6)::string as value,
    {{ facts(
        portfolio='basket_id',
        exposure=rough_percentage('sum(abs(legs.exposure))'),
    ) }} as facts,
    'used' as action_taken,
    filed.source_file,
    filed.source_row,
    basket_id as owner_id
from {{ ref('int_basket_legs') }} as legs
inner join filed using (basket_id, filed_date)
group by basket_id, legs.effective_date, filed.source_file, filed.source_row
having sum(abs(legs.exposure)) not between 0.25 and 4
union all
select
    'baskets' as input_table,
    null::string as security_id,
    filed.filed_date as issue_date,
    case
        when filed.filed_date = reviews.filed_date then 'review_on_closed_day'
        else 'review_replaced'
    end as issue,
    filed.basket_id || case
        when filed.filed_date = reviews.filed_date then ''
        else ', by its review dated ' || reviews.filed_date::string
    end as value,
    {{ facts(
        portfolio='filed.basket_id',
        later_date='reviews.filed_date',
        effective_date='reviews.effective_date',
    ) }} as facts,
    case when filed.filed_date = reviews.filed_date then 'fallback' else 'set_aside' end
        as action_taken,
    filed.source_file,
    filed.source_row,
    filed.basket_id as owner_id
from reviews
inner join filed
    on reviews.basket_id = filed.basket_id
    and filed.filed_date between reviews.effective_date and reviews.filed_date
where reviews.filed_date <> reviews.effective_date
union all
select
    'corporate_actions' as input_table,
    events.security_id,
    days.trade_date as issue_date,
    'last_holding_left' as issue,
    periods.portfolio_id as value,
    {{ facts(portfolio='periods.portfolio_id') }} as facts,
    'fallback' as action_taken,
    null::string as source_file,
    null::bigint as source_row,
    periods.portfolio_id as owner_id
from {{ ref('int_holding_events') }} as events
inner join {{ ref('int_daily_values') }} as remaining
    on events.period_id = remaining.period_id and events.day_number = remaining.day_number
inner join {{ ref('int_periods') }} as periods on events.period_id = periods.period_id
inner join {{ ref('int_trading_days') }} as days on events.day_number = days.day_number
where events.is_exit and remaining.market_value = 0
union all
select
    'committee_decisions' as input_table,
    security_id,
    effective_date as issue_date,
    'decision_without_holding' as issue,
    strategy_id as value,
    {{ facts(strategy='strategy_id') }} as facts,
    'ignored' as action_taken,
    decisions.source_file,
    decisions.source_row,
    strategy_id as owner_id
from {{ ref('int_decision_outcomes') }} as outcomes
inner join {{ ref('stg_committee_decisions') }} as decisions
    using (strategy_id, effective_date, security_id)
where outcomes.status = 'not_held'
