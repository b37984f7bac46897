-- One row per reference date of the library and security with a close in the window.
-- Means of the daily returns of the stock and the market, of their squares and of their product.

{% set terms = {
    'stock': 'returns.total_return',
    'market': 'days.market_return',
    'stock_squared': 'returns.total_return * returns.total_return',
    'market_squared': 'days.market_return * days.market_return',
    'product': 'returns.total_return * days.market_return',
} %}

with windows as (
    select * from {{ ref('int_return_windows') }}
),

block_days as (
    select distinct
        block_number,
        day_number,
        market_return
    from windows
    where not is_loose
),

window_blocks as (
    select distinct
        reference_date,
        block_number
    from windows
    where not is_loose
),

blocks as (
    select
        days.block_number,
        returns.security_id,
        {% for name, term in terms.items() %}
        sum({{ term }}) as {{ name }},
        {% endfor %}
        count(*) as day_count
    from {{ ref('int_daily_returns') }} as returns
    inner join block_days as days on returns.day_number = days.day_number
    where not returns.is_carried and returns.total_return is not null
    group by days.block_number, returns.security_id
),

pieces as (
    select
        window_blocks.reference_date,
        blocks.security_id,
        {% for name in terms %}
        blocks.{{ name }},
        {% endfor %}
        blocks.day_count
    from blocks
    inner join window_blocks on blocks.block_number = window_blocks.block_number
    union all
    select
        days.reference_date,
        returns.security_id,
        {% for name, term in terms.items() %}
        {{ term }} as {{ name }},
        {% endfor %}
        1 as day_count
    from {{ ref('int_daily_returns') }} as returns
    inner join windows as days on returns.day_number = days.day_number
    where days.is_loose and not returns.is_carried and returns.total_return is not null
)

select
    reference_date,
    security_id,
    {% for name in terms %}
    sum({{ name }}) / sum(day_count) as mean_{{ name }},
    {% endfor %}
    sum(day_count)::int as day_count
from pieces
group by reference_date, security_id
