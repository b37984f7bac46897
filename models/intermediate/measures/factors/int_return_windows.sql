-- One row per reference date of the library and each of its last 251 days with a market return.
-- Windows overlap, so days are grouped in blocks of 16; only those at a window's ends stay loose.

with days as (
    select
        reference_date,
        {{ each_integer('reference_day - 250', 'reference_day') }} as day_number
    from {{ ref('int_factor_dates') }}
),

blocked as (
    select
        days.*,
        market.market_return,
        {{ whole_quotient('days.day_number', 16) }}::int as block_number
    from days
    inner join {{ ref('int_market_returns') }} as market on days.day_number = market.day_number
)

select
    *,
    count(*) over (partition by reference_date, block_number) < 16 as is_loose
from blocked
