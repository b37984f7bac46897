{# The optimiser's first step, for each review that no longer waits for an earlier one.

   `ranking`: Constituent Selection, step 2. A stock that is halted on the reference date is ranked
   only if it is a constituent. A long is from the upper half, and a short from the lower.
   `picks`: step 3. Each leg has its frozen holdings, and then its end of the ranking at equal weights. #}
{% macro start_reviews(before) -%}
{%- set halts, leg = ref('int_market_neutral_halts'), '(partition by review_id, side)' -%}
unsettled as (
    select distinct review_id, state from {{ before }} where state in ('waiting', 'open')
),

waiting as (
    select halts.review_id
    from {{ halts }} as halts
    inner join unsettled on halts.deciding_review_id = unsettled.review_id
    group by halts.review_id
),

ready as (
    select review_id from unsettled
    where state = 'waiting' and review_id not in (select waiting.review_id from waiting)
),

fixed as (
    select
        reviews.review_id,
        fixed.security_id,
        if(fixed.portfolio_id = strategy_id || '_long', 1e0, -1e0) as side,
        fixed.weight
    from {{ ref('int_fixed_reviews') }} as fixed
    inner join {{ ref('int_market_neutral_reviews') }} as reviews using (strategy_id, effective_date)
    where reviews.review_id in (select halts.deciding_review_id from {{ halts }} as halts)
),

-- A fixed leg takes the place of the one that was solved, but cannot thaw a holding.
members as (
    select review_id, security_id, side, best_weight as weight, is_frozen
    from {{ before }} as solved
    where state in ('settled', 'awaited') and best_weight > 0 and (is_frozen or not exists (
        select 1 from fixed where fixed.review_id = solved.review_id and fixed.side = solved.side
    ))
    union all
    select review_id, security_id, side, weight, false as is_frozen from fixed
),

-- The stocks that could trade shared what the frozen holdings left.
bought as (
    select
        review_id,
        security_id,
        side,
        weight * (1 - {{ indexhouse.exact_sum('if(is_frozen, weight, 0e0)', leg) }})
        / nullif({{ indexhouse.exact_sum('if(halts.is_halted_on_rebalance, 0e0, weight)', leg) }}, 0)
            as weight
    from members
    left join {{ halts }} as halts using (review_id, security_id)
),

constituents as (
    select halts.*, bought.side, bought.weight * halts.growth as weight
    from {{ halts }} as halts
    inner join ready on halts.review_id = ready.review_id
    inner join bought
        on halts.deciding_review_id = bought.review_id and halts.security_id = bought.security_id
),

ranked as (
    select
        queue.*,
        coalesce(constituents.would_freeze, false) as is_frozen,
        row_number() over (partition by queue.review_id order by queue.place)::int as rank,
        count(*) over (partition by queue.review_id) as ranked_count
    from {{ ref('int_market_neutral_queue') }} as queue
    inner join ready on queue.review_id = ready.review_id
    left join constituents
        on queue.review_id = constituents.review_id and queue.security_id = constituents.security_id
    where not queue.is_halted or constituents.security_id is not null
),

ranking as (
    select
        *,
        case
            when 2 * rank <= ranked_count then 1e0
            when 2 * rank > ranked_count + 1 and can_borrow then -1e0
        end as side
    from ranked
),

offered as (
    select
        review_id, security_id, side, sector, industry, beta_gap, 0 as strength, true as is_frozen,
        0 as place,
        -- The calculation stops if they are worth the whole leg, and says why.
        weight / greatest(1e0, {{ indexhouse.exact_sum('weight', leg) }} / 999e-3) as weight
    from constituents
    where would_freeze
    union all
    select
        review_id, security_id, side, sector, industry, beta_gap, strength, is_frozen, place,
        0e0 as weight
    from ranking
    where side is not null and not is_frozen
),

taken as (
    select offered.*
    from offered
    inner join {{ ref('int_market_neutral_reviews') }} as reviews using (review_id)
    qualify row_number() over (partition by review_id, side order by is_frozen desc, side * place)
        <= greatest(reviews.names_per_side, 1 + count_if(is_frozen) over {{ leg }})
),

picks as (
    select
        review_id, security_id, side, sector, industry, beta_gap, strength, is_frozen,
        if(is_frozen, weight, {{ indexhouse.equal_weight('true') }}) as weight
    from taken
    -- A review needs both legs.
    qualify count_if(not is_frozen and side > 0) over (partition by review_id) > 0
        and count_if(not is_frozen and side < 0) over (partition by review_id) > 0
)
{%- endmacro %}
