{# The vars that stand for the command's options, checked before they reach any SQL. #}

{% macro checked_var(name, default, pattern, example) -%}
    {%- set value = var(name, none) -%}
    {%- set text = default if value is none or value == '' else value | string | lower -%}
    {%- if text is not none and not modules.re.fullmatch(pattern, text) -%}
        {{ exceptions.raise_compiler_error('The var ' ~ name ~ ' must be ' ~ example ~ '.') }}
    {%- endif -%}
    {{ return(text) }}
{%- endmacro %}


{% macro is_on(name) -%}
    {{ indexhouse.checked_var(name, 'false', 'true|false', 'true or false') }}
{%- endmacro %}


{% macro date_var(name, default) -%}
    {%- set pattern = '[0-9]{4}-[0-9]{2}-[0-9]{2}' -%}
    '{{ indexhouse.checked_var(name, default, pattern, 'a date such as 2020-12-31') }}'::date
{%- endmacro %}


{% macro number_var(name) -%}
    {%- set pattern = '[0-9]+[.]?[0-9]*(e[-+]?[0-9]+)?' -%}
    {{ indexhouse.checked_var(name, none, pattern, 'a number, zero or more') or 'null' }}::double
{%- endmacro %}


{# A condition that holds up to and on the date in the var `through`. #}
{% macro through(column) -%}
    {{ column }} <= {{ indexhouse.date_var('through', '9999-12-31') }}
{%- endmacro %}
