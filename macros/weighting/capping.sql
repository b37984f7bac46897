{# Caps each stock's weight and each group's total, and hands the excess to the others pro rata.

   `source` is a relation, or a query in brackets that reads no CTE. It has one row per review, stock
   and capped field: the columns listed in `review`, security_id, uncapped_weight (a review sums
   to 1), stock_cap, field_number (from 1), the column `group` and group_cap. A null cap is none.

   Expands to CTEs. The last, called `name`, has those columns and
     weight        after the last pass
     group_weight  the total of its group
     bound_by      'stock' or 'group': the cap that last held it back; null if none did
     is_broken     whether a cap of its review is still broken, for `broken_caps` to report

   A pass has a turn for each field. A review is done when a whole pass finds nothing over its cap. #}
{% macro cap_weights(name, source, review, group, passes=12) -%}
{%- set review = review | join(', ') -%}
{%- set start -%}
    select
        {{ review }}, security_id, stock_cap,
        {{ indexhouse.ordered_list(group, 'field_number', 'true') }} as group_values,
        {{ indexhouse.ordered_list('group_cap', 'field_number', 'true') }} as group_caps,
        max(field_number)::int as field_count,
        max(uncapped_weight)::double as weight,
        null::string as bound_by,
        0 as turns,
        0 as quiet_turns
    from {{ source }} as source
    group by {{ review }}, security_id, stock_cap
{%- endset -%}
{%- set is_done = '(quiet_turns = field_count or turns = %d * field_count)' % passes -%}
{% call(before, after) indexhouse.repeated_until_empty(name ~ '_turns', start) -%}
{{ indexhouse.capping_turn(before ~ ' where not ' ~ is_done, after, review) }}
{%- endcall %},

{{ name }}_summed as (
    select
        {{ review }}, security_id, field_number, field_count, {{ group }}, uncapped_weight,
        source.stock_cap, group_cap, weight, bound_by,
        sum(weight) over (partition by {{ review }}, field_number, {{ group }}) as group_weight
    from {{ source }} as source
    inner join {{ name }}_turns using ({{ review }}, security_id)
    where {{ is_done }}
),

{{ name }} as (
    select
        *,
        max(greatest(weight - stock_cap, group_weight - group_cap, 0e0)) over (partition by {{ review }})
        > {{ indexhouse.cap_tolerance('field_count') }} as is_broken
    from {{ name }}_summed
)
{%- endmacro %}


{# Users' caps can be tighter than a rulebook's. #}
{% macro most_passes() -%}
    {{ return(var('indexhouse_capping_passes', 30) | int) }}
{%- endmacro %}


{# The groups of several fields pull against each other, and only come ever closer to their caps. #}
{% macro cap_tolerance(field_count) -%}
    if({{ field_count }} > 1, 1e-6, 1e-12)
{%- endmacro %}


{# One field's turn, after the stock cap's if it is the first. From the seventh pass over several
   fields, a group is cut by the square, so that the other fields do not push it back over. #}
{% macro capping_turn(before, after, review) -%}
{%- set carried = review ~ ', security_id, stock_cap, group_values, group_caps, field_count' -%}
{%- set stock_over = '(turns % field_count = 0 and ' ~ indexhouse.is_over_cap('weight', 'stock_cap') ~ ')' -%}
{%- set stock_under = indexhouse.is_under_cap('weight', 'stock_cap') -%}
{%- set group_over = indexhouse.is_over_cap('group_weight', 'group_cap') -%}
{%- set group_under = indexhouse.is_under_cap('group_weight', 'group_cap') -%}
{{ after }}_stocks as (
    select
        {{ carried }},
        {{ indexhouse.move_excess(stock_over, 'stock_cap', stock_under, review) }} as weight,
        case when {{ stock_under }} then bound_by else 'stock' end as bound_by,
        {{ stock_over }} as was_over,
        {{ indexhouse.item_at('group_values', 'turns % field_count + 1') }} as group_value,
        {{ indexhouse.item_at('group_caps', 'turns % field_count + 1') }} as group_cap,
        turns,
        quiet_turns
    from {{ before }}
),

{{ after }}_groups as (
    select *, sum(weight) over (partition by {{ review }}, group_value) as group_weight
    from {{ after }}_stocks
),

{{ after }} as (
    select
        {{ carried }},
        {{ indexhouse.move_excess(
            group_over,
            'weight * pow(group_cap / nullif(group_weight, 0e0),'
                ~ ' if(field_count > 1 and turns >= 6 * field_count, 2e0, 1e0))',
            stock_under ~ ' and ' ~ group_under,
            review
        ) }} as weight,
        case
            when {{ group_over }} or ({{ stock_under }} and not {{ group_under }}) then 'group'
            else bound_by
        end as bound_by,
        turns + 1 as turns,
        if(max(was_over or {{ group_over }}) over (partition by {{ review }}), 0, quiet_turns + 1)
            as quiet_turns
    from {{ after }}_groups
)
{%- endmacro %}


{# A row that `gives` falls to `cut_weight`, and the rows that `take` share the excess pro rata.
   With nobody to take it, nothing moves, so a review always sums to 1. #}
{% macro move_excess(gives, cut_weight, takes, review) -%}
    {%- set window = ' end) over (partition by ' ~ review ~ ')' -%}
    {%- set excess = 'sum(case when ' ~ gives ~ ' then weight - ' ~ cut_weight ~ window -%}
    {%- set takers = 'sum(case when ' ~ takes ~ ' then weight' ~ window -%}
        case
            when {{ gives }} and {{ takers }} > 0e0 then {{ cut_weight }}
            when {{ takes }}
                then weight * (1e0 + coalesce({{ excess }} / nullif({{ takers }}, 0e0), 0e0))
            else weight
        end
{%- endmacro %}


{# Within 1e-12 of its cap a weight is at it: neither over nor under. #}
{% macro is_over_cap(weight, cap) -%}
    coalesce({{ weight }} > {{ cap }} + 1e-12, false)
{%- endmacro %}

{% macro is_under_cap(weight, cap) -%}
    coalesce({{ weight }} < {{ cap }} - 1e-12, true)
{%- endmacro %}


{# A query with one `message` for each review of `capped`, a result of `cap_weights`, that still
   breaks a cap. It names the cap that leaves the least room, and adds up what that cap allows.
   `field` and `stock_cap_name` are SQL for the names of the caps, and `remedy` says what to change. #}
{% macro broken_caps(capped, review, group, remedy, field=none, stock_cap_name="'the stock cap'") -%}
{%- set keys = review | join(', ') -%}
with by_group as (
    select
        {{ keys }},
        field_number,
        max({{ field or "'" ~ group ~ "'" }}) as field,
        max({{ stock_cap_name }}) as stock_cap_name,
        max({{ group }}::string) as group_name,
        count(*) as stock_count,
        min(stock_cap) as least_stock_cap,
        max(stock_cap) as most_stock_cap,
        max(group_cap) as group_cap,
        sum(coalesce(stock_cap, 1)) as stock_room,
        coalesce(max(group_cap) <= sum(coalesce(stock_cap, 1)), false) as is_group_tighter,
        greatest(max(weight - stock_cap), sum(weight) - max(group_cap)) as excess
    from {{ capped }}
    group by {{ keys }}, field_number, {{ group }}
),

by_field as (
    select
        {{ keys }},
        field_number,
        max(field) as field,
        max(stock_cap_name) as stock_cap_name,
        sum(stock_count) as stock_count,
        count(*) as group_count,
        count(*) filter (where is_group_tighter) as full_groups,
        min(group_name) filter (where not is_group_tighter) as small_group,
        if(min(least_stock_cap) = max(most_stock_cap), max(most_stock_cap), null) as stock_cap,
        if(min(group_cap) = max(group_cap), max(group_cap), null) as group_cap,
        sum(stock_room) as stock_room,
        sum(if(is_group_tighter, group_cap, 0)) as full_room,
        sum(if(is_group_tighter, group_cap, stock_room)) as room,
        max(excess) as excess
    from by_group
    group by {{ keys }}, field_number
),

ranked as (
    select
        *,
        row_number() over (partition by {{ keys }} order by room, field_number) as tightness,
        count(*) over (partition by {{ keys }}) as field_count,
        max(excess) over (partition by {{ keys }}) as largest_excess
    from by_field
)

select
    concat_ws(', review of ', {{ review | join('::string, ') }}::string) || ': ' || case
        when stock_room < 1 - 1e-12 then concat(
            stock_cap_name, ' cannot be met. The caps of its ', stock_count::string,
            if(stock_count = 1, ' stock', ' stocks'), ' add up to only ',
            {{ indexhouse.sum_of_caps('stock_count', 'stock_cap', 'stock_room') }}
        )
        when room < 1 - 1e-12 and full_groups = group_count then concat(
            'the cap on ', field, ' cannot be met. The selected stocks are in only ', group_count::string,
            if(group_count = 1, ' group', ' groups'), ', whose caps add up to only ',
            {{ indexhouse.sum_of_caps('group_count', 'group_cap', 'room') }}
        )
        when room < 1 - 1e-12 then concat(
            'the cap on ', field, ' cannot be met together with ', stock_cap_name, '. The cap on ',
            field, ' limits ', full_groups::string, ' of the ', group_count::string, ' groups to ',
            {{ indexhouse.percentage('full_room') }}, ' in all. The rest',
            coalesce(', such as ' || small_group || ',', ''), ' have so few stocks that the stock cap limits their sum to ',
            {{ indexhouse.percentage('(room - full_room)') }}, '. That adds up to only ',
            {{ indexhouse.exact_percentage('room') }}, ', and the weights must add up to 100%.'
        )
        else concat(
            'after the last pass of capping, a cap is still exceeded by ',
            {{ indexhouse.percentage('largest_excess') }}, ' of the index. The caps may conflict.'
        )
    end || ' {{ remedy }}' as message
from ranked
where tightness = 1 and largest_excess > {{ indexhouse.cap_tolerance('field_count') }}
{%- endmacro %}


{# Such as "90% (3 x 30%)", with the cap that would do. `cap` is null where the caps differ. #}
{% macro sum_of_caps(count, cap, total) -%}
    {{ indexhouse.exact_percentage(total) }} || coalesce(
        ' (' || {{ count }}::string || ' x ' || {{ indexhouse.exact_percentage(cap) }}
        || '). To reach 100%, the cap must be at least '
        || {{ indexhouse.exact_percentage('ceil(1e4 / ' ~ count ~ ') / 1e4') }} || '.',
        ', and the weights must add up to 100%.'
    )
{%- endmacro %}


{# Three caps of 33.3333% must not read as 100%, so nothing near that is rounded. #}
{% macro exact_percentage(fraction) -%}
    {%- set hundredfold = '100 * (' ~ fraction ~ ')' -%}
    {{ indexhouse.plain_number(
        'if(' ~ hundredfold ~ ' between 1 and 99.99, round(' ~ hundredfold ~ ', 4), ' ~ hundredfold ~ ')'
    ) }} || '%'
{%- endmacro %}
