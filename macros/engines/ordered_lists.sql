{# Arrays of texts that keep their order, for a recursive term to carry. #}

{# An aggregate: the texts of the rows that meet `condition`, by `place`. It is never null. #}
{% macro ordered_list(text, place, condition) -%}
    {{ adapter.dispatch('ordered_list', 'indexhouse')(text, place, condition) }}
{%- endmacro %}

{% macro default__ordered_list(text, place, condition) -%}
    coalesce(list({{ text }} order by {{ place }}) filter (where {{ condition }}), [])
{%- endmacro %}

{% macro spark__ordered_list(text, place, condition) -%}
    transform(
        array_sort(array_agg(struct({{ place }} as place, {{ text }} as item)) filter (where {{ condition }})),
        placed -> placed.item
    )
{%- endmacro %}


{% macro no_texts() -%}
    {{ adapter.dispatch('no_texts', 'indexhouse')() }}
{%- endmacro %}

{% macro default__no_texts() %}[]::string[]{% endmacro %}

{% macro spark__no_texts() %}array()::array<string>{% endmacro %}


{# The `items` that are among the `others`, or with `are_in` false those that are not. #}
{% macro items_in(items, others, are_in=true) -%}
    {{ adapter.dispatch('items_in', 'indexhouse')(items, others, are_in) }}
{%- endmacro %}

{% macro default__items_in(items, others, are_in) -%}
    [item for item in {{ items }} if {{ '' if are_in else 'not' }} list_contains({{ others }}, item)]
{%- endmacro %}

{% macro spark__items_in(items, others, are_in) -%}
    {{ 'array_intersect' if are_in else 'array_except' }}({{ items }}, {{ others }})
{%- endmacro %}


{# The first `count` items of several arrays, one after the other. #}
{% macro first_items(arrays, count) -%}
    {{ adapter.dispatch('first_items', 'indexhouse')(arrays, count) }}
{%- endmacro %}

{% macro default__first_items(arrays, count) -%}
    list_slice({{ arrays | join(' || ') }}, 1, {{ count }})
{%- endmacro %}

{% macro spark__first_items(arrays, count) -%}
    slice({{ arrays | join(' || ') }}, 1, {{ count }})::array<string>
{%- endmacro %}


{# In a select list: repeats the row for each item. #}
{% macro each_item(items) -%}
    {{ adapter.dispatch('each_item', 'indexhouse')() }}({{ items }})
{%- endmacro %}

{% macro default__each_item() %}unnest{% endmacro %}

{% macro spark__each_item() %}explode{% endmacro %}


{% macro item_count(items) -%}
    {{ adapter.dispatch('item_count', 'indexhouse')() }}({{ items }})
{%- endmacro %}

{% macro default__item_count() %}len{% endmacro %}

{% macro spark__item_count() %}size{% endmacro %}


{# The item at `place`, counted from 1. #}
{% macro item_at(items, place) -%}
    {{ adapter.dispatch('item_at', 'indexhouse')() }}({{ items }}, ({{ place }})::int)
{%- endmacro %}

{% macro default__item_at() %}list_extract{% endmacro %}

{% macro spark__item_at() %}try_element_at{% endmacro %}
