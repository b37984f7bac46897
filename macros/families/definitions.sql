{# The columns of securities that a definition may name as a field, each with its value for a
   security that is not described. #}
{% macro security_fields() -%}
    {{ return({
        'security_id': 'security_id', 'company_id': 'security_id', 'ticker': 'security_id',
        'name': 'null', 'exchange': 'null', 'domicile': 'null', 'sector': 'null', 'industry': 'null',
        'security_type': "'common'", 'accounting_standard': "'us_gaap'",
        'is_reit': "'false'", 'is_mlp': "'false'", 'is_biotech': "'false'",
        'currency': 'market_currency',
    }) }}
{%- endmacro %}


{# Joins as `alias` the value of a field for the security of `stocks`, on its reference date. #}
{% macro join_field(alias, field, stocks) -%}
    left join {{ ref('int_field_values') }} as {{ alias }}
        on {{ field }} = {{ alias }}.field
        and {{ stocks }}.security_id = {{ alias }}.security_id
        and {{ stocks }}.reference_date >= {{ alias }}.valid_from
        and {{ stocks }}.reference_date < {{ alias }}.valid_to
{%- endmacro %}


{# The name in the audit of a definition's own step, such as screen_2. #}
{% macro step_rule(step_number) -%}
    case
        when {{ step_number }} < 300 then 'screen_'
        when {{ step_number }} < 400 then 'weight_measure_'
        when {{ step_number }} < 450 then 'cap_measure_'
        when {{ step_number }} < 500 then 'size_measure_'
        when {{ step_number }} < 600 then 'score_measure_'
        else 'slice_'
    end || (case when {{ step_number }} in (451, 741) then 1 else {{ step_number }} % 100 end)::string
{%- endmacro %}


{# Aggregates that turn rows of `parameter` and `value` into the `columns` of definition_keys.sql. #}
{% macro key_columns(columns) -%}
    {%- for name, (type, default) in columns.items() %}
        coalesce(
            max(case when parameter = '{{ name }}' then value end), {{ "'%s'" % default if default else 'null' }}
        )::{{ type }} as {{ name }}{{ ',' if not loop.last }}
    {%- endfor %}
{%- endmacro %}


{# The name in the audit of the weight of a stock's group in a capped field. #}
{% macro group_rule(field_number) -%}
    'group_weight' || if({{ field_number }} > 1, '_' || {{ field_number }}::string, '')
{%- endmacro %}


{# The number of the weekday that a text names, from 1 for monday. Null for any other text. #}
{% macro weekday_named(text) -%}
    case {{ text }}
        {%- for day in ['mon', 'tues', 'wednes', 'thurs', 'fri', 'satur', 'sun'] %}
        when '{{ day }}day' then {{ loop.index }}
        {%- endfor %}
    end
{%- endmacro %}


{# The number with which a date such as `5 days before` begins, or null. #}
{% macro days_counted(phrase) -%}
    try_cast(regexp_extract({{ phrase }}, '^[0-9]*', 0) as int)
{%- endmacro %}
