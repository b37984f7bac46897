{# A text in lower case, with only its letters and digits. #}
{% macro letters_of(text) -%}
    {{ adapter.dispatch('letters_of', 'indexhouse')(text) }}
{%- endmacro %}

{% macro default__letters_of(text) -%}
    regexp_replace(lower({{ text }}), '[^\pL\pN]', '', 'g')
{%- endmacro %}

{% macro spark__letters_of(text) -%}
    regexp_replace(lower({{ text }}), r'[^\pL\pN]', '')
{%- endmacro %}


{# A text without the apostrophe that keeps a spreadsheet from running it as a formula. #}
{% macro unguarded(text) -%}
    case
        when regexp_extract({{ text }}, '^' || chr(39) || '+[-=+@]', 0) <> ''
            then substr({{ text }}, 2)
        else {{ text }}
    end
{%- endmacro %}


{# Our own names as a list in SQL, for `in`. #}
{% macro texts(names) -%}
    ('{{ names | join("', '") }}')
{%- endmacro %}
