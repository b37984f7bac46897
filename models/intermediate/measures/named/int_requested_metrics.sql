-- One row per request for a metric and security that has a value on the day, in that day's units.
-- A known metric such as `forward_eps` expires after 12 months and follows splits, so that 8 before
-- a 2-for-1 split is 4 after it. Any other metric is used as given until its next value.

{{ config(materialized='ephemeral') }}

with requests as (
    select distinct
        request_id,
        measure,
        on_date,
        max_age_days
    from {{ ref('int_measure_requests') }}
    where kind = 'metric'
)

select
    requests.request_id,
    metrics.security_id,
    metrics.as_of_date,
    metrics.unit_value / {{ metric_factor('metrics.metric', 'stocks') }} as value,
    {{ metric_factor('metrics.metric', 'stocks') }} <> 1 as is_converted
from requests
inner join {{ ref('int_metric_values') }} as metrics
    on requests.measure = metrics.metric
    and requests.on_date >= metrics.as_of_date
    and requests.on_date < metrics.expiry_date
inner join {{ ref('int_snapshots') }} as stocks
    on requests.on_date = stocks.reference_date and metrics.security_id = stocks.security_id
where coalesce({{ days_between('metrics.as_of_date', 'requests.on_date') }} <= max_age_days, true)
