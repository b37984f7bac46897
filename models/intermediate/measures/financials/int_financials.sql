-- One row per reference date and company with a known report under two years old.
-- Flows cover the trailing year and balance items are the latest; `_1y` is a year before that.
-- Amounts are in the market's currency, at the reference date's rate.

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
    {% if execute and is_built('currencies') %}
    {% for figures in [ref('int_trailing_flows'), ref('int_latest_balances')] %}
    {% for column in adapter.get_columns_in_relation(figures)
        if column.name not in ('company_id', 'from_date') %}
    {% set item = modules.re.sub('_[0-9]y$', '', column.name) %}
    {% set is_amount = item in flow_items() + balance_items() and item != 'employees' %}
    {{ reported(column.name) if is_amount else column.name }} as {{ column.name }},
    {% endfor %}
    {% endfor %}
    company_id,
    from_date,
    reference_date
    {% else %}
    *
    {% endif %}
from refreshes
inner join {{ ref('int_trailing_flows') }} using (company_id, from_date)
inner join {{ ref('int_latest_balances') }} using (company_id, from_date)
{{ join_report_rate() }}
