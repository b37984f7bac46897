-- A fixed review is a review of a known portfolio, and each member has a price by its weight date.

{{ config(tags='input', meta={'empty_without': ['stg_fixed_reviews', 'int_fixed_reviews']}) }}

with given as (
    select
        portfolio_id,
        effective_date,
        min({{ place_in_input('fixed_reviews') }}) as place
    from {{ ref('stg_fixed_reviews') }}
    group by portfolio_id, effective_date
),

nearest as (
    select
        given.*,
        portfolios.portfolio_id as nearest_id
    from given
    left join {{ ref('int_portfolios') }} as portfolios on true
    qualify row_number() over (
            partition by given.portfolio_id, given.effective_date
            order by
                given.portfolio_id = portfolios.portfolio_id desc,
                levenshtein(lower(left(given.portfolio_id, 60)), lower(portfolios.portfolio_id))
                asc,
                portfolios.portfolio_id asc
        ) = 1
),

dated as (
    select
        given.*,
        reviews.effective_date as nearest_date,
        greatest(horizon.last_date, max(reviews.effective_date) over review) as known_until
    from given
    inner join {{ ref('int_portfolio_reviews') }} as reviews
        on given.portfolio_id = reviews.portfolio_id
    cross join {{ ref('int_horizon') }} as horizon
    window review as (partition by given.portfolio_id, given.effective_date)
    qualify row_number() over (
            partition by given.portfolio_id, given.effective_date
            order by
                abs({{ days_between('given.effective_date', 'reviews.effective_date') }}),
                reviews.effective_date
        ) = 1
)

select
    place || 'portfolio_id ' || portfolio_id || ' is not a portfolio. '
    || case
        when {{ slip_size('portfolio_id', 'nearest_id') }} is null then ''
        else 'The nearest is ' || nearest_id || '. '
    end || 'Use a portfolio_id from fct_target_weights.' as message
from nearest
where portfolio_id <> nearest_id
union all
select
    place || portfolio_id || ' has no review that takes effect on ' || effective_date::string
    || '. The nearest is on ' || nearest_date::string || '. Correct the date.' as message
from dated
where effective_date <> nearest_date and effective_date <= known_until
union all
select
    case when fixed.is_kept then 'The record: ' else {{ place_in_input('fixed_reviews') }} end
    || 'security_id ' || security_id || ' of the review of ' || portfolio_id || ' on '
    || effective_date::string || ' has no price on or before its weight date, '
    || days.trade_date::string
    || '. Add its prices, or give the review without it in fixed_reviews.'
        as message
from {{ ref('int_fixed_reviews') }} as fixed
inner join {{ ref('int_trading_days') }} as days on fixed.weight_day = days.day_number
left join {{ ref('stg_fixed_reviews') }} using (portfolio_id, effective_date, security_id)
left join {{ ref('int_listings') }} as listings using (security_id)
where coalesce(listings.first_day > fixed.weight_day, true)
