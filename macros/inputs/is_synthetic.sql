{# Whether the inputs are the synthetic market: generated here, or generated elsewhere and loaded. #}
{% macro is_synthetic() -%}
    {{ (target.name == 'demo' or var('synthetic', false)) | lower }}
{%- endmacro %}
