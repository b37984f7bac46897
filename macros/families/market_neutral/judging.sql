{# `judged`: the `stocks`, with what their review does next. `progress` is from its last pass.

   A review settles as soon as it keeps every limit. Its weights have stalled if, after 20 passes, one
   no longer takes 3% off the sum of its excesses. If 60 passes have not taken 1% off the least sum so
   far, it cannot keep the limits, and settles on the weights that gave that sum. #}
{% macro judge_weights(stocks, progress) -%}
{%- set limits, review = indexhouse.net_limits(), '(partition by review_id)' -%}
netted as (
    select
        stocks.*,
        {%- for name, (window, loading) in limits.items() %}
        reviews.{{ name }}_limit,
        {{ indexhouse.exact_sum(loading ~ ' * weight', window) }} as {{ name }}_net,
        count(*) over {{ window }} as {{ name }}_rows{{ ',' if not loop.last }}
        {%- endfor %}
    from {{ stocks }} as stocks
    inner join {{ ref('int_market_neutral_reviews') }} as reviews using (review_id)
),

measured as (
    select
        *,
        min(true {%- for name in limits %} and abs({{ name }}_net) - {{ name }}_limit < 5e-13 {%- endfor %})
            over {{ review }} as keeps_limits,
        0e0 {%- for name in limits %}
        + {{ indexhouse.exact_sum(
            'abs(' ~ indexhouse.beyond_aim(name ~ '_net', name ~ '_limit') ~ ') / ' ~ name ~ '_rows', review
        ) }}
        {%- endfor %} as excess
    from netted
),

compared as (
    select
        measured.*,
        coalesce(progress.pass + 1, 0) as pass,
        progress.best_pass,
        progress.best_excess,
        keeps_limits or coalesce(measured.excess < 99e-2 * progress.best_excess, true) as is_best,
        coalesce(progress.pass >= 19 and measured.excess > 97e-2 * progress.excess, false)
            as is_stalled
    from measured
    left join {{ progress }} as progress on measured.review_id = progress.review_id
),

judged as (
    select
        if(keeps_limits or (not is_best and pass > best_pass + 60), 'settled', 'open') as state,
        review_id, security_id, side, sector, industry, beta_gap, strength, is_frozen, weight,
        last_weight, if(is_best, weight, best_weight) as best_weight, pass, excess, is_stalled,
        if(is_best, pass, best_pass) as best_pass, if(is_best, excess, best_excess) as best_excess
    from compared
)
{%- endmacro %}
