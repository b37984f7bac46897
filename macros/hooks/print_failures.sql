{# dbt only counts the rows of a test that fails or warns. This prints the first of them. The command
   prints them itself. #}
{% macro print_failures(results) -%}
    {%- set is_bare = execute and not indexhouse.is_plan() and not var('project_sha256', none) -%}
    {%- for result in (results or [] if is_bare else []) if result.node.resource_type == 'test'
        and result.node.package_name == 'indexhouse' and result.status in ('fail', 'warn') -%}
        {%- set found = run_query(
            'select * from (\n' ~ result.node.compiled_code ~ '\n) as found order by all limit 20'
        ) -%}
        {%- set lines = [result.node.name ~ (' failed:' if result.status == 'fail' else ' warns:')] -%}
        {%- for row in found.rows -%}
            {%- do lines.append('  ' ~ (row['message'] if 'message' in found.column_names else row.values() | join(', '))) -%}
        {%- endfor -%}
        {%- if result.failures > found.rows | length -%}
            {%- do lines.append('  ... and ' ~ (result.failures - found.rows | length) ~ ' more like these.') -%}
        {%- endif -%}
        {%- do log(lines | join('\n'), info=true) -%}
    {%- endfor -%}
{%- endmacro %}
