{# The declared rules of one input that a row can break, as [condition, sentence] pairs.
   The loader applies the same declaration to files. #}
{% macro input_rules(table) -%}
    {%- set rules = [] -%}
    {%- for column in table.columns.values() -%}
        {%- set name, meta = column.name, column.config.meta -%}
        {%- if meta.get('required') -%}
            {%- do rules.append([name ~ ' is null', "'" ~ name ~ " is missing. Fill it in'"]) -%}
        {%- endif -%}
        {%- set said = "'" ~ name ~ " ' || " ~ name ~ "::string || '" -%}
        {%- if 'values' in meta and 'others' not in meta -%}
            {%- do rules.append([
                name ~ " not in ('" ~ meta['values'] | join("', '") ~ "')",
                said ~ ' is unknown. Use one of ' ~ meta['values'] | join(', ') ~ "'",
            ]) -%}
        {%- endif -%}
        {%- if column.data_type == 'double' -%}
            {%- do rules.append([
                'abs(' ~ name ~ ') > 1e300', said ~ " is not a number. Correct it or make it null'"
            ]) -%}
        {%- endif -%}
        {%- for bound, breaks, words in [
            ('minimum', '<', 'at least'), ('maximum', '>', 'at most'), ('above', '<=', 'more than')
        ] if bound in meta and column.data_type != 'date' -%}
            {%- do rules.append([
                name ~ ' ' ~ breaks ~ ' ' ~ meta[bound],
                said ~ ' is impossible. It must be ' ~ words ~ ' ' ~ meta[bound] ~ "'",
            ]) -%}
        {%- endfor -%}
        {%- for value, terms in meta.get('needs', {}).items() -%}
            {%- for term in terms -%}
                {%- do rules.append([
                    name ~ " = '" ~ value ~ "' and " ~ term ~ ' is null',
                    "'a " ~ value ~ ' needs its ' ~ term ~ ". Fill it in'",
                ]) -%}
            {%- endfor -%}
        {%- endfor -%}
    {%- endfor -%}
    {%- for rule in table.config.meta.get('rules', []) -%}
        {%- do rules.append([
            rule.condition,
            "'" ~ rule.column ~ ' ' ~ rule.fault.rstrip('.') | replace("'", '’') ~ "'",
        ]) -%}
    {%- endfor -%}
    {{ return(rules) }}
{%- endmacro %}


{# One message for each key of an input that is repeated, or whose row breaks a declared rule. #}
{% macro input_faults(name) -%}
    {%- set relation = ref('stg_' ~ name) -%}
    {%- if not execute -%}
        {{ return("select '' as message") }}
    {%- endif -%}
    {%- set table = declared_inputs()[name] -%}
    {%- set keys, names = [], [] -%}
    {%- for column in table.columns.values() -%}
        {%- set meta = column.config.meta -%}
        {%- do names.append(column.name) if meta.get('key') or 'key_for' in meta -%}
        {%- if meta.get('key') -%}
            {%- do keys.append(column.name) -%}
        {%- elif 'key_for' in meta -%}
            {%- do keys.append("case when action_type in ('" ~ meta.key_for | join("', '")
                ~ "') then " ~ column.name ~ ' end') -%}
        {%- endif -%}
    {%- endfor -%}
select {{ name_by_key(name, names) }} || 'this key has ' || copies::string || ' rows. Keep one.' as message
from (
    select
        {%- for key in keys %}
        {{ key }} as {{ names[loop.index0] }},
        {%- endfor %}
        count(*) as copies
    from {{ relation }}
    group by all
) as counted
where copies > 1
union all
select {{ name_by_key(name, names) }} || fault || '.' as message
from (
    select
        *,
        case
        {%- for condition, sentence in input_rules(table) %}
            when {{ condition }} then {{ sentence }}
        {%- endfor %}
        end as fault
    from {{ relation }}
) as judged
where fault is not null
{%- endmacro %}


{% macro name_by_key(name, columns) -%}
    '{{ name }} (' || concat_ws(', ', {{ columns | join('::string, ') }}::string) || '): '
{%- endmacro %}
