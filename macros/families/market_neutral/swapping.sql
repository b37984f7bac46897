{# `swapped`: the `stocks`, after each review whose weights have stalled has swapped one of them.

   Judged at equal weights, the stock whose going does most for the limits gives way to the one of its
   half whose coming then does most. Ties keep the nearer to an end of the ranking. A stock that has
   gone stays out, with a weight of 0. A leg that has none left to take holds fewer, down to half. #}
{% macro swap_a_stock(stocks) -%}
{%- set columns = 'review_id, security_id, side, sector, industry, beta_gap, strength' -%}
stalled as (
    select
        {{ columns }},
        is_frozen,
        weight as shifted_weight,
        if(is_frozen, weight, {{ indexhouse.equal_weight() }}) as weight,
        count_if(not is_frozen) over (partition by review_id, side) as leg_count
    from {{ stocks }}
    where is_stalled and weight > 0
),

bench as (
    select review_id, security_id, sure_side as side, sector, industry, beta_gap, strength
    from {{ ref('int_market_neutral_queue') }} as queue
    where
        review_id in (select stalled.review_id from stalled)
        and not exists (
            select 1 from {{ stocks }} as tried
            where tried.review_id = queue.review_id and tried.security_id = queue.security_id
        )
),

going as (
    {{ indexhouse.relief('stalled', '-weight') }}
),

leavers as (
    select going.*
    from going
    left join (select distinct review_id, side, true as has_bench from bench) as benches
        using (review_id, side)
    where not is_frozen and (benches.has_bench or leg_count > greatest(1, names_per_side / 2))
    qualify row_number() over (partition by review_id order by relief desc, strength, security_id) = 1
),

trial as (
    select {{ columns }}, weight, 0e0 as change, 0e0 as shifted_weight
    from stalled
    where not exists (
        select 1 from leavers
        where leavers.review_id = stalled.review_id and leavers.security_id = stalled.security_id
    )
    union all
    select bench.*, 0e0 as weight, leavers.weight as change, leavers.shifted_weight
    from bench
    inner join leavers on bench.review_id = leavers.review_id and bench.side = leavers.side
),

joiners as (
    select {{ columns }}, shifted_weight
    from ({{ indexhouse.relief('trial', 'change') }}) as coming
    where change > 0
    qualify row_number() over (partition by review_id order by relief desc, strength desc) = 1
),

swapped as (
    select
        {{ columns }}, is_frozen, if(gone.has_gone, 0e0, weight) as weight, last_weight, best_weight
    from {{ stocks }}
    left join (select review_id, security_id, true as has_gone from leavers) as gone
        using (review_id, security_id)
    union all
    select
        {{ columns }}, false as is_frozen, shifted_weight as weight, shifted_weight as last_weight,
        0e0 as best_weight
    from joiners
)
{%- endmacro %}


{# The `stocks` with `relief`: how much the squared excesses fall if one's weight alone moves by
   `change`. An excess counts for less where more stocks could share it. #}
{% macro relief(stocks, change) -%}
    select
        *,
        0e0
        {%- for name, (window, loading) in indexhouse.net_limits().items() %}
        {%- set now = indexhouse.beyond_aim(name ~ '_net', name ~ '_limit') %}
        {%- set then = indexhouse.beyond_aim(name ~ '_net + ' ~ loading ~ ' * ' ~ change, name ~ '_limit') %}
        + ({{ now }} * {{ now }} - {{ then }} * {{ then }}) / greatest(1e0, {{ name }}_squares)
        {%- endfor %} as relief
    from (
        select
            stocks.*,
            {%- for name, (window, loading) in indexhouse.net_limits().items() %}
            reviews.{{ name }}_limit,
            {{ indexhouse.exact_sum(loading ~ ' * weight', window) }} as {{ name }}_net,
            {{ indexhouse.loading_squares(loading, window, 'weight > 0') }} as {{ name }}_squares,
            {%- endfor %}
            reviews.names_per_side
        from {{ stocks }} as stocks
        inner join {{ ref('int_market_neutral_reviews') }} as reviews using (review_id)
    ) as netted
{%- endmacro %}
