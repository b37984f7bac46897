-- One row per strategy and review for which there is enough market data.
-- Reviews run from the last one on or before the history start, once there are enough months of
-- prices, to the last whose weight date has passed. Earlier ones may warm up a model.
-- A definition brings its own.

with scheduled as (
    select
        *,
        lag(reference_date, 1, date '1900-01-01') over by_date as previous_reference_date,
        -- 1 for the review in force at the history start, 2 for the one before, 0 afterwards.
        sum(coalesce(effective_date <= history_start, false)::int) over (
            partition by strategy_id order by effective_date desc
        ) as reviews_to_start
    from {{ ref('int_scheduled_reviews') }}
    window by_date as (partition by strategy_id order by effective_date)
),

reviews as (
    select
        scheduled.strategy_id,
        scheduled.family,
        families.measures,
        families.judges_short_halts,
        families.holds_partnerships,
        scheduled.effective_date,
        scheduled.reference_date,
        scheduled.weight_date,
        scheduled.previous_reference_date,
        scheduled.effective_day,
        scheduled.reference_day,
        scheduled.weight_day,
        scheduled.reviews_to_start > 1 as is_warm_up,
        null::string as universe_source,
        false as takes_all,
        false as keeps_all_classes
    from scheduled
    cross join {{ ref('int_horizon') }} as horizon
    left join {{ ref('families') }} as families on scheduled.family = families.family
    where
        scheduled.reviews_to_start <= 1 + scheduled.warm_up_reviews
        and scheduled.weight_day <= horizon.last_day
        and {{ add_months('scheduled.reference_date', '-scheduled.history_months') }}
        >= horizon.first_date
    union all
    select
        strategy_id,
        'rules' as family,
        measures,
        false as judges_short_halts,
        true as holds_partnerships,
        effective_date,
        reference_date,
        weight_date,
        null::date as previous_reference_date,
        effective_day,
        reference_day,
        weight_day,
        false as is_warm_up,
        universe_source,
        takes_all,
        keeps_all_classes
    from {{ if_built('rules', 'int_definition_reviews', {
        'strategy_id': 'string', 'measures': 'string', 'effective_date': 'date',
        'reference_date': 'date', 'weight_date': 'date', 'effective_day': 'int',
        'reference_day': 'int', 'weight_day': 'int', 'universe_source': 'string',
        'takes_all': 'boolean', 'keeps_all_classes': 'boolean',
    }) }}
)

select
    reviews.*,
    -- A month's last trading day stands for the month's end.
    case
        when last_day(reviews.reference_date) < next_day.trade_date
            then last_day(reviews.reference_date)
        else reviews.reference_date
    end as as_of_date
from reviews
left join {{ ref('int_trading_days') }} as next_day
    on reviews.reference_day + 1 = next_day.day_number
