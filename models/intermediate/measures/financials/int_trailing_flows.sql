-- One row per company and refresh with a usable report.
-- A flow is from quarters, else from annual reports. Its earlier years keep to the same source.

{{ config(meta={'is_scratch': true}) }}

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
from {{ ref('int_report_years') }}
group by company_id, from_date
