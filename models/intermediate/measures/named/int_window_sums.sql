-- One row per security and day on which a window of some definition starts or ends.
-- Running totals of its days. Those that one false close can swamp are exact decimals. Logarithms
-- take time, so they are summed only if a definition asks for a return.

{% set sums = {
    'return_sum': 'price_return', 'square_sum': 'least(price_return * price_return, 1e15)',
    'price_growth': 'case when days.has_returns then ln(1 + price_return) end',
    'total_growth': 'case when days.has_returns then ln(1 + total_return) end',
} %}

with edges as (
    select start_day as edge_day from {{ ref('int_measure_requests') }}
    where kind = 'window'
    union distinct
    select end_day as edge_day from {{ ref('int_measure_requests') }}
    where kind = 'window'
),

spans as (
    select
        edge_day,
        coalesce(lag(edge_day) over (order by edge_day) + 1, edge_day) as first_day
    from edges
),

asked as (
    select max(measure in ('price_return', 'total_return')) as has_returns
    from {{ ref('int_measure_requests') }}
),

days as (
    select
        spans.edge_day,
        asked.has_returns,
        {{ each_integer('spans.first_day', 'spans.edge_day') }} as day_number
    from spans
    cross join asked
),

summed as (
    select
        returns.security_id,
        days.edge_day,
        {% for name, term in sums.items() %}
        coalesce(sum({{ term }}), 0)::{{ 'double' if 'growth' in name else 'decimal(38, 18)' }}
            as {{ name }},
        {% endfor %}
        coalesce(sum({{ traded_value('returns') }} * returns.fx_rate), 0)::decimal(38, 8)
            as traded_sum,
        count(*) filter (where not returns.is_carried) as close_count,
        count(closed.security_id) as holiday_count,
        count(returns.volume) filter (where not returns.is_carried) as volume_count
    from {{ ref('int_daily_returns') }} as returns
    inner join days on returns.day_number = days.day_number
    left join {{ ref('int_own_holidays') }} as closed
        on returns.security_id = closed.security_id and returns.day_number = closed.day_number
    group by returns.security_id, days.edge_day
)

select
    {% for name in sums | list + ['traded_sum'] %}
    sum({{ name }}) over so_far as {{ name }},
    {% endfor %}
    (sum(close_count) over so_far)::int as close_count,
    (sum(holiday_count) over so_far)::int as holiday_count,
    (sum(volume_count) over so_far)::int as volume_count,
    security_id,
    edge_day
from summed
window so_far as (partition by security_id order by edge_day rows unbounded preceding)
