{# No two rows of the model share the values of `columns`. #}
{% test unique_key(model, columns) %}
    {#- While it parses a test, dbt uses this package's `ref` only if the test's macro names it. #}
    {%- if false %}{{ indexhouse.ref(model) }}{% endif %}
    select {{ columns | join(', ') }} from {{ model }}
    group by {{ columns | join(', ') }}
    having count(*) > 1
{% endtest %}
