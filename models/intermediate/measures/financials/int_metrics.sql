-- One row per reference date and security with a metric, in the shares of that date.
-- The latest value under 12 months old serves; `_3m` and `_1y` are what served that much earlier.

{% set earlier = {
    'forward_eps': [3], 'forward_operating_cash_flow': [3], 'analyst_rating': [3],
    'target_price': [3], 'short_interest_shares': [], 'borrow_cost_pct': [],
    'credit_rating': [12], 'cds_spread_bp': [3, 12],
} %}
{% set suffixes = {0: '', 3: '_3m', 12: '_1y'} %}

with dates as (
    {{ fact_dates() }}
),

look_ups as (
    select
        dates.reference_date,
        lags.months_back,
        {{ add_months('dates.reference_date', '-lags.months_back') }} as look_up_date
    from dates
    cross join (values (0), (3), (12)) as lags (months_back)
),

served as (
    select
        look_ups.reference_date,
        look_ups.months_back,
        metrics.security_id,
        metrics.metric,
        case
            when metrics.metric in ('forward_eps', 'target_price')
                then metrics.unit_value / snapshots.split_factor
            when metrics.metric = 'short_interest_shares'
                then metrics.unit_value * snapshots.split_factor
            else metrics.unit_value
        end as value
    from look_ups
    inner join {{ ref('int_metric_values') }} as metrics
        on look_ups.look_up_date >= metrics.as_of_date
        and look_ups.look_up_date < metrics.superseded_date
    inner join {{ ref('int_snapshots') }} as snapshots
        on look_ups.reference_date = snapshots.reference_date
        and metrics.security_id = snapshots.security_id
    where metrics.as_of_date > {{ add_months('look_ups.look_up_date', -12) }}
)

select
    {% for metric, lags in earlier.items() %}
    {% for months in [0] + lags %}
    max(value) filter (where metric = '{{ metric }}' and months_back = {{ months }})
        as {{ metric ~ suffixes[months] }},
    {% endfor %}
    {% endfor %}
    reference_date,
    security_id
from served
group by reference_date, security_id
