{# Whether dbt is compiling the command's plan, whose SQL must serve every build. The command makes
   each table that the plan reads, so nothing is looked up and no other var is set. #}
{% macro is_plan() -%}
    {{ return(var('indexhouse_plan', false)) }}
{%- endmacro %}


{# One option of the run as a SQL value. The plan reads it from the row that the command writes.
   Under dbt it is the var, and not a model, so that it holds whichever models a run selects. #}
{% macro option(name) -%}
    {%- if indexhouse.is_plan() -%}
        (select {{ name }} from {{ indexhouse.portable(source('indexhouse_loader', 'run_options')) }})
    {%- elif name == 'synthetic' and target.name == 'demo' -%}
        true
    {%- elif name in ('synthetic', 'allow_incomplete', 'stop_on_issues', 'keep_reviews') -%}
        {{ indexhouse.checked_var(name, 'true|false', 'true or false') or 'false' }}
    {%- elif name in ('through', 'issues_since') -%}
        {%- set day = indexhouse.checked_var(name, '[0-9]{4}-[0-9]{2}-[0-9]{2}', 'a date such as 2020-12-31') -%}
        {{ "'" ~ day ~ "'" if day else 'null' }}::date
    {%- elif name == 'max_restatement_bp' -%}
        {%- set pattern = '[0-9]+[.]?[0-9]*(e[-+]?[0-9]+)?' -%}
        {{ indexhouse.checked_var(name, pattern, 'a number, zero or more') or 'null' }}::double
    {%- elif name == 'run_started_at' -%}
        '{{ run_started_at.strftime("%Y-%m-%d %H:%M:%S") }}'::timestamp
    {%- else -%}
        {%- set text = {
            'invocation_id': invocation_id,
            'project_sha256': var('project_sha256', none),
            'families': none if indexhouse.named_families() is none else indexhouse.requested_families() | join(' '),
        }[name] -%}
        {{ 'null::string' if text is none else "'" ~ modules.re.sub('[^\\w -]', '', text | string) ~ "'" }}
    {%- endif -%}
{%- endmacro %}


{# A var as text, checked before it reaches any SQL; none if it is not set. #}
{% macro checked_var(name, pattern, example) -%}
    {%- set value = var(name, none) -%}
    {%- set text = none if value is none or value == '' else value | string | lower -%}
    {%- if text is not none and not modules.re.fullmatch(pattern, text) -%}
        {{ exceptions.raise_compiler_error('The var ' ~ name ~ ' must be ' ~ example ~ '.') }}
    {%- endif -%}
    {{ return(text) }}
{%- endmacro %}


{# A condition that holds up to and on the date of the option `through`. #}
{% macro through(column) -%}
    {{ column }} <= coalesce({{ indexhouse.option('through') }}, date '9999-12-31')
{%- endmacro %}


{# A condition that holds if the run asks for the family that the SQL text `family` names. #}
{% macro is_requested(family) -%}
    coalesce(contains(' ' || {{ indexhouse.option('families') }} || ' ', ' ' || {{ family }} || ' '), true)
{%- endmacro %}
