-- One row per close at which indices are described, and company that trades then.
-- Its market cap and, if it is held, its earnings and book value as known in the market's currency.
-- Earnings are of the last four quarters, or of the last year if that is later or all there is.

{{ config(materialized='view', tags='accounts') }}

{% set is_of_year = "period_type = 'Q' and "
    ~ days_between('period_end', 'latest_end') ~ ' < 320' %}

with dates as (
    select distinct
        occasion,
        trade_date,
        day_number
    from {{ ref('int_described_stocks') }}
),

held as (
    select distinct
        occasion,
        trade_date,
        company_id
    from {{ ref('int_described_stocks') }}
),

caps as (
    select
        dates.occasion,
        dates.trade_date,
        coalesce(securities.company_id, prices.security_id) as company_id,
        sum(prices.price * counts.unit_shares * factors.split_factor) as market_cap
    from {{ ref('int_converted_prices') }} as prices
    inner join dates on prices.day_number = dates.day_number
    inner join {{ ref('int_listings') }} as listings
        on prices.security_id = listings.security_id and prices.day_number >= listings.first_day
    cross join {{ ref('int_market_settings') }} as settings
    inner join {{ ref('int_adjustment_factors') }} as factors
        on prices.security_id = factors.security_id
        and dates.day_number >= factors.from_day
        and dates.day_number < factors.to_day
    inner join {{ ref('int_share_counts') }} as counts
        on prices.security_id = counts.security_id
        and dates.trade_date >= counts.known_date
        and dates.trade_date < counts.superseded_date
    left join {{ ref('stg_securities') }} as securities
        on prices.security_id = securities.security_id
        and dates.trade_date >= securities.valid_from
        and dates.trade_date < securities.valid_to
    left join {{ ref('int_price_gaps') }} as gaps
        on prices.security_id = gaps.security_id
        and prices.day_number >= gaps.from_day
        and prices.day_number < gaps.to_day
    where
        coalesce(dates.day_number - gaps.from_day + 1, 0) < settings.recent_price_days
        and coalesce(securities.security_type, 'common') in ('common', 'adr')
    group by all
),

reports as (
    select
        held.occasion,
        held.trade_date,
        known.company_id,
        known.period_end,
        known.period_type,
        coalesce(known.net_income_common, known.net_income) / rates.units as earnings,
        known.equity / rates.units as equity,
        max(known.period_end) over (
            partition by held.occasion, held.trade_date, known.company_id, known.period_type
        ) as latest_end
    from {{ ref('int_reports') }} as known
    inner join held
        on known.company_id = held.company_id
        and known.known_date <= held.trade_date
        and known.superseded_date > held.trade_date
        and known.period_end > {{ add_months('held.trade_date', -24) }}
    cross join {{ ref('int_market_settings') }} as settings
    left join {{ ref('int_exchange_rates') }} as rates
        on coalesce(known.currency, settings.currency) = rates.currency
        and held.trade_date = rates.calendar_date
),

figures as (
    select
        occasion,
        trade_date,
        company_id,
        case
            when count(earnings) filter (where {{ is_of_year }}) = 4
                and max(period_end) filter (where period_type = 'Q') = max(period_end)
                then sum(earnings) filter (where {{ is_of_year }})
            else max(earnings) filter (where period_type = 'A' and period_end = latest_end)
        end as earnings,
        max_by(equity, period_end::string || period_type) filter (where equity is not null)
            as book_value
    from reports
    group by occasion, trade_date, company_id
)

select * from caps
left join figures using (occasion, trade_date, company_id)
