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


{# Reference dates of the families that read reports and metrics. #}
{% macro fact_dates() -%}
    select distinct reference_date from {{ ref('int_reviews') }}
    where contains(measures, 'financials')
{%- endmacro %}
