{# The message of a data issue: its security and date, what was found and what to do, and its row.

   The middle is the column `message` of the seed issue_kinds, filled in with the `facts` that came
   with the issue. If one of them is missing, the issue's value and the kind's explanation take its
   place. The optional fact `place` names a better row to look at than the issue's own. #}
{% macro issue_message(issue, kind) -%}
    coalesce(
        nullif(concat_ws(', ', {{ issue }}.security_id, {{ issue }}.issue_date::string), ''),
        {{ issue }}.input_table
    ) || ': ' || coalesce(
        {{ indexhouse.filled_in(kind ~ '.message', issue ~ '.facts') }},
        concat_ws('. ', {{ issue }}.value, {{ kind }}.explanation)
    ) || coalesce(' See ' || coalesce(
        {{ indexhouse.fact(issue ~ '.facts', "'place'") }},
        {{ issue }}.source_file || coalesce(
            if({{ issue }}.source_file ilike '%.y%ml', ', line ', ', row ') || {{ issue }}.source_row::string, ''
        )
    ) || '.', '')
{%- endmacro %}


{# A number for a sentence, to at most `digits` decimals, or to two more if it is under 1. Rounding
   a decimal, and not a double, gives the same digits on every engine. #}
{% macro figure(number, digits=4) -%}
    {%- set exact = 'try_cast(' ~ number ~ ' as decimal(30, 9))' -%}
    coalesce(regexp_replace(
        if(abs({{ number }}) < 1, round({{ exact }}, {{ digits + 2 }}), round({{ exact }}, {{ digits }}))::string,
        '[.]?0+$', ''
    ), ({{ number }})::string)
{%- endmacro %}


{# A fraction as a percentage for a sentence: 37.5%. #}
{% macro rough_percentage(fraction) -%}
    {{ indexhouse.figure('100 * (' ~ fraction ~ ')', 1) }} || '%'
{%- endmacro %}


{# A return in words: "a rise of 30%" or "a fall of 12.5%". #}
{% macro rise_or_fall(fraction) -%}
    if({{ fraction }} < 0, 'a fall of ', 'a rise of ') || {{ indexhouse.rough_percentage('abs(' ~ fraction ~ ')') }}
{%- endmacro %}


{# A whole number with separators and, if one is given, its noun: "1 day" or "1,200 days". #}
{% macro count_of(number, noun=none) -%}
    printf('%,d', try_cast(round({{ number }}) as bigint))
    {%- if noun %} || if({{ number }} = 1, ' {{ noun }}', ' {{ noun }}s'){% endif %}
{%- endmacro %}
