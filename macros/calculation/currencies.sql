{# Currencies that are hundredths of another. #}
{% macro hundredths() -%}
    {{ return({'GBX': 'GBP', 'ZAC': 'ZAR', 'ILA': 'ILS'}) }}
{%- endmacro %}


{# A currency as its code in capitals. Only its case tells GBp, which is pence, from GBP. #}
{% macro currency_code(text) -%}
    case
        when trim({{ text }}) = 'GBp' then 'GBX'
        when replace(replace(upper({{ text }}), ' ', ''), '.', '')
            in ('$', 'US$', 'USDOLLAR', 'USDOLLARS') then 'USD'
        else nullif(upper(trim({{ text }})), '')
    end
{%- endmacro %}


{# Joins as `alias` the row of int_quotations of a security and day. It has none if it is only ever
   quoted in the market's currency. #}
{% macro join_quotation(alias, security_id, day_number) -%}
    left join {{ ref('int_quotations') }} as {{ alias }}
        on {{ security_id }} = {{ alias }}.security_id and {{ day_number }} = {{ alias }}.day_number
{%- endmacro %}


{# A rate of that row, or 1 if there is no row. #}
{% macro rate_of(alias, rate) -%}
    case when {{ alias }}.security_id is null then 1e0 else {{ alias }}.{{ rate }} end
{%- endmacro %}


{# Joins what `reported` needs, by company_id and reference_date. #}
{% macro join_report_rate() -%}
    {%- if indexhouse.is_built('currencies') -%}
    left join {{ ref('int_report_rates') }} as report_rates using (company_id, reference_date)
    {%- endif -%}
{%- endmacro %}


{# An amount from a company's report, in the market's currency. #}
{% macro reported(amount) -%}
    ({{ amount }})
    {%- if indexhouse.is_built('currencies') %}
    * case when report_rates.is_foreign then report_rates.fx_rate else 1e0 end
    {%- endif -%}
{%- endmacro %}


{# The part of a regular dividend that a return type counts, given its row of int_dividend_taxes. #}
{% macro dividend_share(return_type, tax) -%}
    coalesce(
        case when {{ return_type }}.is_taxed then 1 - {{ tax }}.rate end, {{ return_type }}.dividend_share
    )
{%- endmacro %}


{% macro join_dividend_tax(alias, security_id, day_number) -%}
    left join {{ indexhouse.unless_left_out('withholding', 'int_dividend_taxes', {
        'security_id': 'string', 'day_number': 'int', 'rate': 'double',
    }) }} as {{ alias }}
        on {{ security_id }} = {{ alias }}.security_id and {{ day_number }} = {{ alias }}.day_number
{%- endmacro %}
