{# `shifted`: the `stocks` after one shift of their weights. `progress` has each review's pass.

   Each industry, then each sector, then beta goes back to its aim, and its stocks share that move by
   their loadings. Then each leg returns to 1 within the floor and the cap. A frozen holding stays. #}
{% macro shift_weights(stocks, progress) -%}
{%- set leg = '(partition by review_id, side)' -%}
shift_0 as (
    select
        stocks.*,
        reviews.industry_limit,
        reviews.sector_limit,
        reviews.beta_limit,
        weight > 0 and not is_frozen as can_move,
        reviews.min_weight_share * {{ indexhouse.equal_weight() }} as weight_floor,
        -- A leg must sum to 1, so with too few stocks the cap grows in step with the shortfall.
        greatest({{ indexhouse.equal_weight() }}, case
            when {{ indexhouse.steady('stock_cap * count_if(weight > 0) over ' ~ leg) }} >= 1
                then stock_cap
            else stock_cap * names_per_side / count_if(weight > 0) over {{ leg }}
        end) as weight_cap,
        -- Repeating most of the last move saves many passes, but can keep limits of 0 from settling.
        weight + if(weight > 0 and progress.pass < 100, 8e-1 * (weight - last_weight), 0e0) as weight_0
    from {{ stocks }} as stocks
    inner join {{ progress }} as progress using (review_id)
    inner join {{ ref('int_market_neutral_reviews') }} as reviews using (review_id)
),

{% for name, (window, loading) in indexhouse.net_limits().items() -%}
shift_{{ loop.index }} as (
    select
        *,
        weight_{{ loop.index0 }} - if(can_move, {{ loading }}, 0e0) * {{ indexhouse.beyond_aim(
            indexhouse.exact_sum(loading ~ ' * weight_' ~ loop.index0, window), name ~ '_limit'
        ) }} / {{ indexhouse.loading_squares(loading, window, 'can_move') }} as weight_{{ loop.index }}
    from shift_{{ loop.index0 }}
),

{% endfor -%}

bounded as (
    select *, if(can_move, greatest(weight_floor, least(weight_cap, weight_3)), weight) as bounded_weight
    from shift_3
),

rooms as (
    select
        *,
        1 - {{ indexhouse.exact_sum('bounded_weight', leg) }} as missing_weight,
        case
            when not can_move then 0e0
            when {{ indexhouse.exact_sum('bounded_weight', leg) }} < 1 then weight_cap - bounded_weight
            else bounded_weight - weight_floor
        end as room
    from bounded
),

shifted as (
    select
        review_id, security_id, side, sector, industry, beta_gap, strength, is_frozen,
        bounded_weight
        + coalesce(missing_weight * room / nullif({{ indexhouse.exact_sum('room', leg) }}, 0), 0e0)
            as weight,
        weight as last_weight,
        best_weight
    from rooms
)
{%- endmacro %}
