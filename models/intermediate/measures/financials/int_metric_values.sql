-- One row per security, metric and date of a value.
-- A value is used until the next one, and for at most 12 months if the metric is one that
-- Indexhouse knows. It is restated in the units of the security's first price.

with dated as (
    select
        metrics.security_id,
        metrics.metric,
        metrics.as_of_date,
        metrics.value,
        coalesce(calendar.day_number, 0) as day_number
    from {{ ref('stg_security_metrics') }} as metrics
    left join {{ ref('int_calendar') }} as calendar on metrics.as_of_date = calendar.calendar_date
    where metrics.value is not null
)

select
    dated.security_id,
    dated.metric,
    dated.as_of_date,
    least(
        lead(dated.as_of_date, 1, date '9999-12-31')
            over (partition by dated.security_id, dated.metric order by dated.as_of_date),
        case
            when
                dated.metric in (
                    {% for metric in known_metrics() %}'{{ metric }}'{{ ',' if not loop.last }}
                    {% endfor %}
                )
                then {{ add_months('dated.as_of_date', 12) }}
        end
    ) as expiry_date,
    dated.value * {{ metric_factor('dated.metric', 'factors') }} as unit_value
from dated
inner join {{ ref('int_adjustment_factors') }} as factors
    on dated.security_id = factors.security_id
    and dated.day_number >= factors.from_day
    and dated.day_number < factors.to_day
