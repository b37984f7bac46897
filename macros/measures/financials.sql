{# Figures of a report that cover its period. #}
{% macro flow_items() -%}
    {{ return([
        'sales', 'gross_profit', 'ebit', 'interest_expense', 'net_income', 'net_income_common',
        'operating_cash_flow', 'capex', 'depreciation', 'dividends_paid',
    ]) }}
{%- endmacro %}


{# Figures of a report that stand at the end of its period. #}
{% macro balance_items() -%}
    {{ return([
        'total_assets', 'total_liabilities', 'equity', 'current_assets', 'current_liabilities',
        'cash', 'total_debt', 'employees',
    ]) }}
{%- endmacro %}


{# The figures that are also kept for earlier years, each with the number of those years. #}
{% macro earlier_years() -%}
    {{ return({
        'sales': 3, 'net_income': 3, 'ebit': 1, 'depreciation': 1, 'interest_expense': 1,
        'operating_cash_flow': 1, 'capex': 1, 'total_assets': 1, 'equity': 1, 'total_debt': 1,
    }) }}
{%- endmacro %}


{# Reference dates of the reviews that read the library's `financials`, or else need `word`. #}
{% macro fact_dates(word='financials') -%}
    select distinct reference_date from {{ ref('int_reviews') }}
    where contains(measures, 'financials') or contains(measures, '{{ word }}')
{%- endmacro %}


{# A query for int_report_years, where a restated year that is newer than its quarters replaces
   their sum. #}
{% macro restated_years() -%}
    select
        years.company_id,
        years.from_date,
        years.period_type,
        {%- for item in indexhouse.flow_items() %}
        case when years.{{ item }} is not null then coalesce(newer.{{ item }}, years.{{ item }}) end
            as {{ item }},
        {%- endfor %}
        years.years_back
    from {{ ref('int_report_years') }} as years
    left join {{ ref('int_report_years') }} as newer
        on years.company_id = newer.company_id
        and years.from_date = newer.from_date
        and years.year_end = newer.year_end
        and years.known_date < newer.known_date
        and newer.period_type = 'A'
        and newer.is_restated
{%- endmacro %}


{# An aggregate of those rows: a flow from quarters if the latest year has it so, else annual. #}
{% macro flow_of_year(flow, year) -%}
    case
        when count(case when period_type = 'Q' and years_back = 0 then {{ flow }} end) > 0
            then max(case when period_type = 'Q' and years_back = {{ year }} then {{ flow }} end)
        else max(case when period_type = 'A' and years_back = {{ year }} then {{ flow }} end)
    end
{%- endmacro %}


{# Higher for a later report. On one date, a quarterly report comes before an annual one. #}
{% macro recency(report) -%}
    2 * {{ indexhouse.days_between("date '1900-01-01'", report ~ '.period_end') }}
    + ({{ report }}.period_type = 'Q')::int
{%- endmacro %}


{# That one of the `columns` of `row` which the value of `name` names. #}
{% macro column_named(name, row, columns) -%}
    case {{ name }}
        {%- for column in columns %} when '{{ column }}' then {{ row }}.{{ column }}{% endfor %}
    end
{%- endmacro %}
