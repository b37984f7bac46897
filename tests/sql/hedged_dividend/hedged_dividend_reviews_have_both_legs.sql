-- With an empty leg there is no hedged position to publish.

{{ config(tags=['hedged_dividend', 'input']) }}

with starts as (
    select
        strategy_id,
        min(effective_date) as first_date
    from {{ ref('int_rulebook_weights') }}
    where has_started
    group by strategy_id
),

legs as (
    select
        strategy_id,
        effective_date,
        count(distinct portfolio_id) as leg_count
    from {{ ref('int_target_weights') }}
    inner join {{ ref('int_portfolios') }} using (portfolio_id)
    group by strategy_id, effective_date
)

select
    concat(
        'The review of ', strategy_id, ' on ', effective_date::string,
        case
            when reviews.sector_places = 0
                then ' allows no long in any sector: a sector_cap of '
                    || {{ percentage('reviews.sector_cap') }} || ' of '
                    || reviews.long_count::string || ' longs is less than one stock. Raise'
                    || ' sector_cap or long_count in strategy_overrides.'
            when legs.leg_count is null
                then ' finds no stock to hold long. Check that the dividends and volumes cover'
                    || ' that date.'
            else ' finds no stock to short in the sectors of its longs. Supply more securities.'
        end
    ) as message
from {{ ref('int_hedged_dividend_reviews') }} as reviews
left join starts using (strategy_id)
left join legs using (strategy_id, effective_date)
where
    reviews.sector_places = 0
    or (effective_date >= starts.first_date and coalesce(legs.leg_count, 0) < 2)
