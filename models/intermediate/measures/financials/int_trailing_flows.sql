-- One row per company and refresh with a usable report.
-- A flow, such as sales, is summed from quarterly reports, or else taken from annual reports. Its
-- earlier years come from the same kind of report. A restated annual figure that is newer than its
-- quarters is used instead of their sum.

{{ config(meta={'is_scratch': true}) }}

with years as (
    {{ restated_years() }}
)

select
    {% for item in flow_items() %}
    {% for year in range(1 + earlier_years().get(item, 0)) %}
    {{ flow_of_year(item, year) }} as {{ item ~ ('_%dy' % year if year else '') }},
    {% endfor %}
    {% endfor %}
    company_id,
    from_date
from years
group by company_id, from_date
