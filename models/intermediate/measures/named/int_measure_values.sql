-- One row per request for a measure and security that has a value.
-- Ranks and bounds use the steady value: ratios to nine decimals and amounts to cents.
-- A stock that has stopped trading by the day has no price and no market cap.

with requests as (
    select distinct
        request_id,
        measure,
        kind,
        is_amount,
        on_day,
        on_date
    from {{ ref('int_measure_requests') }}
    where kind not in ('formula', 'operation')
),

-- Until the market shows one dividend, having none means missing data.
record as (
    select min(day_number) as first_day from {{ ref('int_dividends') }}
),

calculated as (
    select
        requests.request_id,
        stocks.security_id,
        case requests.measure
            when 'price' then stocks.price * stocks.fx_rate
            when 'market_cap' then stocks.price * stocks.fx_rate * stocks.shares_outstanding
            when 'float_cap'
                then stocks.price * stocks.fx_rate * stocks.shares_outstanding * stocks.float_factor
            when 'company_market_cap' then stocks.exact_company_cap
            when 'dividend_years' then coalesce(streaks.dividend_years, 0)
            when 'dividend_growth_years' then coalesce(streaks.dividend_growth_years, 0)
        end as value
    from requests
    cross join record
    inner join {{ ref('int_snapshots') }} as stocks on requests.on_date = stocks.reference_date
    left join {{ ref('int_trading_days') }} as tomorrow on requests.on_day + 1 = tomorrow.day_number
    left join {{ ref('int_dividend_streaks') }} as streaks
        on stocks.security_id = streaks.security_id
        and year(tomorrow.trade_date) - 1 = streaks.calendar_year
    where stocks.is_trading and (
            requests.kind in ('price', 'cap')
            or (requests.kind = 'streak' and record.first_day <= requests.on_day)
        )
    union all
    select * from {{ ref('int_window_measures') }}
    union all
    select * from {{ ref('int_paid_dividends') }}
    union all
    select * from {{ ref('int_named_figures') }}
    union all
    select
        requests.request_id,
        factors.security_id,
        factors.value
    from requests
    inner join {{ if_built('factors', 'int_factors', {
        'reference_date': 'date', 'security_id': 'string', 'factor': 'string', 'value': 'double',
    }) }} as factors
        on requests.on_date = factors.reference_date and requests.measure = factors.factor
)

select
    request_id,
    security_id,
    value,
    case when requests.is_amount then round(value, 2) else {{ steady('value') }} end as steady_value
from calculated
inner join requests using (request_id)
where value is not null
union all
select
    metrics.request_id,
    metrics.security_id,
    metrics.value,
    -- The user's own numbers are compared as they were given.
    case when metrics.is_converted then {{ steady('metrics.value') }} else metrics.value end
        as steady_value
from {{ ref('int_requested_metrics') }} as metrics
