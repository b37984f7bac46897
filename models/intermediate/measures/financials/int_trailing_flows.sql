-- One row per company and refresh with a usable report.
-- A flow is from quarters, else from annual reports. Its earlier years keep to the same source.
-- A restated year that is newer than its quarters serves before their sum.

{{ config(meta={'is_scratch': true}) }}

with years as (
    select
        years.company_id,
        years.from_date,
        years.period_type,
        {% for item in flow_items() %}
        case when years.{{ item }} is not null then coalesce(newer.{{ item }}, years.{{ item }}) end
            as {{ item }},
        {% endfor %}
        years.years_back
    from {{ ref('int_report_years') }} as years
    left join {{ ref('int_report_years') }} as newer
        on years.company_id = newer.company_id
        and years.from_date = newer.from_date
        and years.year_end = newer.year_end
        and years.known_date < newer.known_date
        and newer.period_type = 'A'
        and newer.is_restated
)

select
    {% for item in flow_items() %}
    {% for year in range(1 + earlier_years().get(item, 0)) %}
    case
        when count(case when period_type = 'Q' and years_back = 0 then {{ item }} end) > 0
            then max(case when period_type = 'Q' and years_back = {{ year }} then {{ item }} end)
        else max(case when period_type = 'A' and years_back = {{ year }} then {{ item }} end)
    end as {{ item ~ ('_%dy' % year if year else '') }},
    {% endfor %}
    {% endfor %}
    company_id,
    from_date
from years
group by company_id, from_date
