{# Whether the models convert prices and amounts. The command sets the var where all its inputs are in
   one currency, to spare every price a join. Unit tests are in one currency too. #}
{% macro converts() -%}
    {%- set is_unit_test = execute and model.resource_type == 'unit_test' -%}
    {{ return(not is_unit_test and not var('indexhouse_one_currency', false)) }}
{%- endmacro %}


{# Currencies that are hundredths of another. #}
{% macro hundredths() -%}
    {{ return({'GBX': 'GBP', 'ZAC': 'ZAR', 'ILA': 'ILS'}) }}
{%- endmacro %}


{# Their codes as a list in SQL, and `with_wholes` those of the whole currencies too. #}
{% macro hundredth_codes(with_wholes=false) -%}
    {%- set parts = indexhouse.hundredths() -%}
    '{{ (parts | list + (parts.values() | list if with_wholes else [])) | join("', '") }}'
{%- endmacro %}


{# The currency of which `currency` is the hundredth, or else itself. #}
{% macro whole_currency(currency) -%}
    case {{ currency }}
        {%- for part, whole in indexhouse.hundredths().items() %} when '{{ part }}' then '{{ whole }}'{% endfor %}
        else {{ currency }}
    end
{%- endmacro %}


{# A currency as its code in capitals. Only their case tells GBp, ZAr and ILs from the whole. #}
{% macro currency_code(text) -%}
    case
        when trim({{ text }}) = 'GBp' then 'GBX'
        when trim({{ text }}) = 'ZAr' then 'ZAC'
        when trim({{ text }}) = 'ILs' then 'ILA'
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
    {%- if indexhouse.converts() -%}
    left join {{ ref('int_report_rates') }} as report_rates using (company_id, reference_date)
    {%- endif -%}
{%- endmacro %}


{# An amount from a company's report, in the market's currency. #}
{% macro reported(amount) -%}
    ({{ amount }})
    {%- if indexhouse.converts() %}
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
    left join {{ ref('int_dividend_taxes') }} as {{ alias }}
        on {{ security_id }} = {{ alias }}.security_id and {{ day_number }} = {{ alias }}.day_number
{%- endmacro %}
