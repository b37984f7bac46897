-- One row per company and refresh with a usable report.
-- Each item is from the latest period that has it; its earlier value is about a year older still.

{{ config(meta={'is_scratch': true}) }}

{% set compared_items = balance_items() | select('in', earlier_years()) | list %}

with refreshes as (
    select * from {{ ref('int_report_refreshes') }}
),

reports as (
    select
        *,
        {{ recency('known') }} as recency
    from {{ ref('int_reports') }} as known
),

latest as (
    select
        {% for item in balance_items() %}
        max_by(reports.{{ item }}, reports.recency)
        filter (where reports.{{ item }} is not null) as {{ item }},
        {% endfor %}
        {% for item in compared_items %}
        max(reports.period_end) filter (where reports.{{ item }} is not null) as {{ item }}_date,
        {% endfor %}
        refreshes.company_id,
        refreshes.from_date
    from refreshes
    inner join reports
        on refreshes.company_id = reports.company_id
        and refreshes.from_date >= reports.known_date
        and refreshes.from_date < reports.superseded_date
        and refreshes.expired_through < reports.period_end
    group by refreshes.company_id, refreshes.from_date
)

select
    {% for item in compared_items %}
    -- Four to six quarters earlier, which allows for a gap in the quarterly balance sheets.
    max_by(reports.{{ item }}, reports.recency) filter (
        where reports.{{ item }} is not null
        and {{ days_between('reports.period_end', 'latest.' ~ item ~ '_date') }} between 320 and 560
    ) as {{ item }}_1y,
    {% endfor %}
    latest.*
from latest
inner join reports
    on latest.company_id = reports.company_id
    and latest.from_date >= reports.known_date
    and latest.from_date < reports.superseded_date
group by all
