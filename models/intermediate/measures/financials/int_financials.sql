-- One row per reference date and company with a known report under two years old.
-- Flows cover the trailing year and balance items are the latest; `_1y` is a year before that.
-- Amounts are in the market's currency, at the reference date's rate.

{{ config(meta={'is_scratch': true}) }}

with dates as (
    {{ fact_dates() }}
),

refreshes as (
    select
        dates.reference_date,
        refreshes.company_id,
        refreshes.from_date
    from dates
    inner join {{ ref('int_report_refreshes') }} as refreshes
        on dates.reference_date >= refreshes.from_date and dates.reference_date < refreshes.to_date
)

select
    {% for item in flow_items() + balance_items() %}
    {% for year in range(1 + earlier_years().get(item, 0)) %}
    {% set name = item ~ ('_%dy' % year if year else '') %}
    {{ name if item == 'employees' else reported(name) ~ ' as ' ~ name }},
    {% endfor %}
    {% endfor %}
    company_id,
    from_date,
    reference_date
from refreshes
inner join {{ ref('int_trailing_flows') }} using (company_id, from_date)
inner join {{ ref('int_latest_balances') }} using (company_id, from_date)
{{ join_report_rate() }}
