{% macro indexhouse_version() -%}
    {{ return('0.1.0') }}
{%- endmacro %}


{# Raise this when an older program could no longer read the record or add to it. #}
{% macro format_version() -%}
    {{ return(1) }}
{%- endmacro %}


{# The build that this run of dbt began. No rows when the run left record_builds out, so that
   nothing is ever added to an earlier build. #}
{% macro current_build() -%}
    select * from {{ ref('record_builds') }}
    where invocation_id = '{{ invocation_id }}'
{%- endmacro %}


{# Names that are safe in a SQL string on either engine, joined by spaces; null if none is given. #}
{% macro words_or_null(words) -%}
    {%- if words is none -%}
        null::string
    {%- else -%}
        {%- set text = words if words is string else words | join(' ') -%}
        '{{ modules.re.sub('[^A-Za-z0-9_ ]', '', text) }}'
    {%- endif -%}
{%- endmacro %}
