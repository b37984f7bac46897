{# Date arithmetic that DuckDB and Spark spell differently. Every result is a date or an integer. #}

{% macro add_days(day, days) -%}
    ({{ day }} + ({{ days }})::int)
{%- endmacro %}


{# The same day of the month, or the month's last day where that is earlier. #}
{% macro add_months(day, months) -%}
    {{ adapter.dispatch('add_months', 'indexhouse')(day, months) }}
{%- endmacro %}

{% macro default__add_months(day, months) -%}
    ({{ day }} + to_months(({{ months }})::int))::date
{%- endmacro %}

{% macro spark__add_months(day, months) -%}
    add_months({{ day }}, ({{ months }})::int)
{%- endmacro %}


{% macro days_between(earlier, later) -%}
    {{ adapter.dispatch('days_between', 'indexhouse')(earlier, later) }}
{%- endmacro %}

{% macro default__days_between(earlier, later) -%}
    ({{ later }} - {{ earlier }})
{%- endmacro %}

{% macro spark__days_between(earlier, later) -%}
    datediff({{ later }}, {{ earlier }})
{%- endmacro %}


{# Monday is 1 and Sunday 7. #}
{% macro iso_weekday(day) -%}
    {{ adapter.dispatch('iso_weekday', 'indexhouse')(day) }}
{%- endmacro %}

{% macro default__iso_weekday(day) -%}
    isodow({{ day }})
{%- endmacro %}

{% macro spark__iso_weekday(day) -%}
    (weekday({{ day }}) + 1)
{%- endmacro %}
