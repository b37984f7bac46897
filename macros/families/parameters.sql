{# In a query grouped over parameter rows: one parameter as a typed column. #}
{% macro parameter(name, type='double') -%}
    (max(value) filter (where parameter = '{{ name }}'))::{{ type }} as {{ name }}
{%- endmacro %}


{# Whether a row of int_parameters has a value of its type and within its bounds. #}
{% macro is_valid_parameter(row) -%}
    case
        when {{ row }}.value is null
            then {{ row }}.default_value is null
                or {{ row }}.parameter in ('universe_id', 'proxy_size', 'history_start', 'base_date')
        else {{ indexhouse.fits_its_type(row) }}
    end
{%- endmacro %}


{# Whether the text in a row's `value` is one of its `choices`, or of its `type` and in its bounds. #}
{% macro fits_its_type(row) -%}
    case
        when {{ row }}.choices is not null
            then contains('|' || {{ row }}.choices || '|', '|' || {{ row }}.value || '|')
        when {{ row }}.type = 'date' then try_cast({{ row }}.value as date) is not null
        when {{ row }}.type = 'boolean' then try_cast({{ row }}.value as boolean) is not null
        when {{ row }}.type not in ('number', 'integer') then true
        else try_cast({{ row }}.value as double)
            between coalesce({{ row }}.minimum, -1e300) and coalesce({{ row }}.maximum, 1e300)
            and ({{ row }}.type = 'number' or try_cast({{ row }}.value as double) % 1 = 0)
    end
{%- endmacro %}
