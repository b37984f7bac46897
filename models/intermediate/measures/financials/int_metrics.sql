-- One row per reference date and security with a metric, in the shares of that date.
-- The columns ending in `_3m` and `_1y` hold the values that applied three months and a year
-- earlier.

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
        metrics.unit_value / {{ metric_factor('metrics.metric', 'snapshots') }} as value
    from look_ups
    inner join {{ ref('int_metric_values') }} as metrics
        on look_ups.look_up_date >= metrics.as_of_date
        and look_ups.look_up_date < metrics.expiry_date
    inner join {{ ref('int_snapshots') }} as snapshots
        on look_ups.reference_date = snapshots.reference_date
        and metrics.security_id = snapshots.security_id
)

select
    {% for metric, lags in known_metrics().items() %}
    {% for months in [0] + lags %}
    max(value) filter (where metric = '{{ metric }}' and months_back = {{ months }})
        as {{ metric ~ suffixes[months] }},
    {% endfor %}
    {% endfor %}
    reference_date,
    security_id
from served
group by reference_date, security_id
