{# Named values, each given as SQL, in one text. It is JSON, because Spark cannot compare maps. #}
{% macro facts() -%}
    {%- set pairs = [] -%}
    {%- for name, value in kwargs.items() -%}
        {%- do pairs.append("'" ~ name ~ "', (" ~ value ~ ')::string') -%}
    {%- endfor -%}
    {{ adapter.dispatch('facts', 'indexhouse')(pairs | join(', ')) }}
{%- endmacro %}

{% macro default__facts(pairs) %}json_object({{ pairs }})::string{% endmacro %}

{% macro spark__facts(pairs) %}to_json(named_struct({{ pairs }})){% endmacro %}


{# One of those values, or null. `name` is SQL. #}
{% macro fact(facts, name) -%}
    {{ adapter.dispatch('fact', 'indexhouse')() }}({{ facts }}, '$.' || {{ name }})
{%- endmacro %}

{% macro default__fact() %}json_extract_string{% endmacro %}

{% macro spark__fact() %}get_json_object{% endmacro %}


{# The template with each {name} replaced by that fact, or null if a fact is missing. Only the
   template is searched for names, so braces in a fact stay as they are. #}
{% macro filled_in(template, facts) -%}
    {{ adapter.dispatch('filled_in', 'indexhouse')(template, indexhouse.fact(facts, 'piece')) }}
{%- endmacro %}

{% macro default__filled_in(template, fact) -%}
    list_reduce(
        list_transform(
            regexp_split_to_array({{ template }}, '[{}]'),
            lambda piece, place: case when place % 2 = 0 then {{ fact }} else piece end
        ),
        lambda so_far, piece: so_far || piece
    )
{%- endmacro %}

{% macro spark__filled_in(template, fact) -%}
    aggregate(
        transform(
            split({{ template }}, '[{}]'),
            (piece, place) -> case when place % 2 = 1 then {{ fact }} else piece end
        ),
        '',
        (so_far, piece) -> so_far || piece
    )
{%- endmacro %}
