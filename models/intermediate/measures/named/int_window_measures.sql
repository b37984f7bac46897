-- One row per request for a window measure and security that has it.
-- A window needs a close by its start, and closes on 90% of the days on which the stock's own
-- exchange was open. Traded value is the mean of those days.

{{ config(materialized='ephemeral') }}

with windows as (
    select distinct
        request_id,
        measure,
        days_in_year,
        start_day,
        end_day,
        end_day - start_day as day_count
    from {{ ref('int_measure_requests') }}
    where kind = 'window'
),

summed as (
    select
        windows.*,
        later.security_id,
        {% for name in [
            'return_sum', 'square_sum', 'price_growth', 'total_growth', 'traded_sum',
            'volume_count',
        ] %}
        later.{{ name }} - earlier.{{ name }} as {{ name }},
        {% endfor %}
        windows.day_count - (later.holiday_count - earlier.holiday_count) as open_count,
        later.close_count - earlier.close_count as close_count
    from windows
    inner join {{ ref('int_window_sums') }} as later on windows.end_day = later.edge_day
    inner join {{ ref('int_window_sums') }} as earlier
        on windows.start_day = earlier.edge_day and later.security_id = earlier.security_id
    inner join {{ ref('int_listings') }} as listings
        on later.security_id = listings.security_id and windows.start_day >= listings.first_day
)

select
    request_id,
    security_id,
    case
        when measure = 'price_return' then exp(price_growth) - 1
        when measure = 'total_return' then exp(total_growth) - 1
        when measure = 'traded_value' and volume_count > 0 then traded_sum::double / open_count
        when measure = 'price_volatility' and day_count > 1
            then sqrt(
                    days_in_year
                    * greatest(0, square_sum::double - pow(return_sum::double, 2) / day_count)
                    / (day_count - 1)
                )
        else aggregates.value
    end as value
from summed
left join {{ ref('int_window_aggregates') }} as aggregates using (request_id, security_id)
where 10 * close_count >= 9 * open_count and close_count > 0
