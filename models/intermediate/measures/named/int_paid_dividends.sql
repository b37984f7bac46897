-- One row per request for `dividends` and security that was listed throughout its window.
-- The regular dividends that went ex in it, a share of the request's day, in the market's currency.
-- They are summed in the stock's currency and converted at that day's rate, as the price is. The
-- sum is 0 if the stock paid none.

{{ config(materialized='ephemeral') }}

with requests as (
    select distinct
        request_id,
        on_date,
        start_day,
        end_day
    from {{ ref('int_measure_requests') }}
    where kind = 'paid' and start_day < end_day
),

paid as (
    select
        requests.request_id,
        dividends.security_id,
        sum(dividends.unit_amount) as unit_amount
    from requests
    inner join {{ ref('int_dividends') }} as dividends
        on requests.start_day < dividends.day_number and requests.end_day >= dividends.day_number
    group by requests.request_id, dividends.security_id
)

select
    request_id,
    security_id,
    coalesce(paid.unit_amount, 0) / stocks.amount_factor * stocks.fx_rate as value
from requests
inner join {{ ref('int_snapshots') }} as stocks
    on requests.on_date = stocks.reference_date and requests.start_day >= stocks.first_price_day
left join paid using (request_id, security_id)
