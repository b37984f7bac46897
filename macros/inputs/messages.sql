{# SQL for the start of a message about a row of `input`: its file and row where the loader knew them. #}
{% macro place_in_input(input) -%}
    coalesce(source_file || ', row ' || source_row::string, source_file, '{{ input }}') || ': '
{%- endmacro %}


{# The same for a row of index_definitions, with its key. #}
{% macro place_in_definition(row) -%}
    coalesce(
        {{ row }}.source_file || ', line ' || {{ row }}.source_row::string,
        'index_definitions of ' || {{ row }}.definition_id
    ) || ', ' || regexp_replace({{ row }}.setting, '^operations[.](versus|field|measure)$', 'measures') || ': '
{%- endmacro %}


{# A number as people write it: no exponent, and no zeros at the end of its decimals. #}
{% macro plain_number(number) -%}
    coalesce(
        regexp_replace(try_cast({{ number }} as decimal(30, 9))::string, '[.]?0+$', ''),
        ({{ number }})::string
    )
{%- endmacro %}


{# A fraction as a percentage, with more decimals if it is very small. #}
{% macro percentage(fraction) -%}
    {%- set hundredfold = '100 * ' ~ fraction -%}
    {{ indexhouse.plain_number(
        'if(abs(' ~ fraction ~ ') < 1e-3, round(' ~ hundredfold ~ ', 7), round(' ~ hundredfold ~ ', 3))'
    ) }} || '%'
{%- endmacro %}


{# How far `word` is from `text`, if that may be a slip for it or a part of it. Null if it is another
   word altogether: one of three letters, less the ending of a series, must be the same but for case. #}
{% macro slip_size(text, word) -%}
    {%- set text, word = 'lower(left(' ~ text ~ ', 60))', 'lower(' ~ word ~ ')' -%}
    {%- set letters = "length(regexp_replace(" ~ text ~ ", '_(pr|tr|ntr)$', ''))" -%}
    case
        when 3 * levenshtein({{ text }}, {{ word }}) <= if({{ letters }} > 3, {{ letters }} + 1, 0)
            or contains('_' || {{ word }} || '_', '_' || {{ text }} || '_')
            or contains('_' || {{ text }} || '_', '_' || {{ word }} || '_')
            or regexp_replace({{ text }}, '_[a-z]+$', '') || '_tr' = {{ word }}
            then levenshtein({{ text }}, {{ word }})
    end
{%- endmacro %}
