{# Within each group of `keys`, pairs the best stock that may be long with the worst that may be
   short, the second best with the second worst, and so on while the long is the better of the two.
   So no stock is in two pairs. `stocks` has the columns rank, merit, can_long and can_short. #}
{% macro pair_off(stocks, keys) -%}
    select
        {{ keys }},
        max(rank) filter (where is_long) as long_rank,
        max(rank) filter (where not is_long) as short_rank,
        sum(case when is_long then merit else -merit end)::bigint as merit_gap
    from (
        select
            *,
            can_long and longs_above < shorts_below as is_long,
            can_short and shorts_below < longs_above as is_short
        from (
            select
                *,
                (sum(can_long::int) over downwards) - can_long::int as longs_above,
                sum(can_short::int) over (partition by {{ keys }})
                - sum(can_short::int) over downwards as shorts_below
            from {{ stocks }}
            window downwards as (
                partition by {{ keys }} order by merit desc, rank asc rows unbounded preceding
            )
        ) as counted
    ) as sided
    where is_long or is_short
    group by {{ keys }}, least(longs_above, shorts_below)
{%- endmacro %}


{# Keeps the `room` best possible longs and the `room` worst possible shorts of each group of
   `keys`. Whichever of them are bought or sold, the group's net is at most `room` stocks. #}
{% macro best_and_worst(stocks, keys, room, id='review_id') -%}
    select
        {{ id }},
        trial,
        sector,
        rank,
        merit,
        can_long and sum(can_long::int) over downwards <= {{ room }} as can_long,
        can_short and sum(can_short::int) over (partition by {{ keys }})
        - sum(can_short::int) over downwards < {{ room }} as can_short
    from {{ stocks }}
    window downwards as (
        partition by {{ keys }} order by merit desc, rank asc rows unbounded preceding
    )
{%- endmacro %}


{# The weight of the pair in `place` when every pair has the floor and the rest of the leg fills
   pairs to the cap in order. #}
{% macro filled_weight(place) -%}
    weight_floor + greatest(0e0, least(
        weight_cap - weight_floor,
        1 - pair_count * weight_floor - ({{ place }} - 1) * (weight_cap - weight_floor)
    ))
{%- endmacro %}


{# The largest weight in a leg of `count` stocks. A leg must sum to 1, so with too few of them the
   cap grows in step with the shortfall. #}
{% macro leg_cap(stock_cap, names_per_side, count) -%}
    case
        when {{ indexhouse.steady(stock_cap ~ ' * ' ~ count) }} >= 1 then {{ stock_cap }}
        else greatest(1e0, {{ stock_cap }} * {{ names_per_side }}) / {{ count }}
    end
{%- endmacro %}


{# A number as a whole count of `unit`s. Sums of integers are the same in any order, so no thread
   count or engine can change a pick. #}
{% macro in_units(expression, unit) -%}
    round(({{ expression }}) / {{ unit }})::bigint
{%- endmacro %}


{# One pass of Gauss-Jordan elimination on each review's `equations`: scales the pivot row to make
   its pivot 1, and clears the pivot column from every other row. #}
{% macro eliminate(equations, pivot) -%}
    select
        review_id,
        row_index,
        column_index,
        case
            when row_index = {{ pivot }} then scaled
            else cell - coalesce(in_pivot_column * scaled, 0)
        end as cell
    from (
        select
            *,
            max(case when column_index = {{ pivot }} then cell end)
                over (partition by review_id, row_index) as in_pivot_column,
            max(case when row_index = {{ pivot }} then cell end)
                over (partition by review_id, column_index)
            / max(case when row_index = {{ pivot }} and column_index = {{ pivot }} then cell end)
                over (partition by review_id) as scaled
        from {{ equations }}
    ) as lined_up
{%- endmacro %}


{# Whether `item` is one of the names in a parameter such as `NYSE|NASDAQ`. A missing item is not. #}
{% macro is_listed_in(item, names) -%}
    coalesce(instr(
        '|' || replace(upper({{ names }}), ' ', '') || '|',
        '|' || replace(upper({{ item }}), ' ', '') || '|'
    ) > 0, false)
{%- endmacro %}
