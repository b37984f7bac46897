-- One row per review and stock that it might hold, with the ways in which it can get a place.
-- At a selection, the stock's rank is compared with `enter` and `stay`.
-- A review that only resets weights keeps the constituents that still have their weight measures,
-- even if another share class has become more liquid. Ranks and `score_tilt` remain those of the
-- last selection. A stock that the committee removed stays out, and its replacement is kept. That
-- is the stock that the committee named, or else the best unselected stock that is still a
-- candidate.
-- In a sub-index (`slice` or `hold: rest`), committee decisions change the sub-index's holdings and
-- not the full selection that its buffer uses.

{{ config(materialized='view') }}

with reviews as (
    select * from {{ ref('int_rules_reviews') }}
    where has_started
),

decisions as (
    select * from {{ ref('int_rules_decisions') }}
),

replacements as (
    select distinct
        strategy_id,
        effective_date,
        replacement_id as security_id,
        true as is_replacement
    from decisions
),

reserves as (
    select
        ranks.strategy_id,
        reviews.effective_date,
        ranks.security_id,
        ranks.rank
    from reviews
    inner join {{ ref('int_rules_ranks') }} as ranks
        on reviews.strategy_id = ranks.strategy_id and reviews.selection_date = ranks.effective_date
    left join {{ ref('int_rules_sliced_off') }} as outside
        on ranks.strategy_id = outside.strategy_id
        and ranks.effective_date = outside.effective_date
        and ranks.security_id = outside.security_id
    -- A stock that the committee has sent away since is no next best.
    left join {{ ref('stg_committee_decisions') }} as named
        on ranks.strategy_id = named.strategy_id
        and ranks.security_id = named.security_id
        and ranks.effective_date < named.effective_date
        and reviews.effective_date >= named.effective_date
        and named.decision <> 'exclude'
    where named.security_id is null and outside.security_id is null and not reviews.holds_rest
        and exists (
            select 1 from decisions
            where decisions.strategy_id = reviews.strategy_id
                and decisions.effective_date = reviews.effective_date and decisions.takes_next_best
        )
),

weighable as (
    select
        strategy_id,
        effective_date,
        security_id,
        reviews.has_part
    from {{ ref('int_rules_universe') }}
    inner join reviews using (strategy_id, effective_date)
    left join {{ ref('int_rules_screens') }} as failed
        using (strategy_id, effective_date, security_id)
    where reviews.is_reweight and failed.failed_step is null
)

select
    strategy_id,
    effective_date,
    ranks.security_id,
    ranks.rank,
    ranks.rank <= least(reviews.select_enter, reviews.target_count)
    or (reviews.select_stay = 0 and ranks.rank <= reviews.target_count) as enters,
    ranks.rank <= reviews.select_stay as may_stay,
    ranks.rank <= reviews.target_count as may_fill,
    false as is_of_part
from {{ ref('int_rules_ranks') }} as ranks
inner join reviews using (strategy_id, effective_date)
where ranks.rank <= greatest(reviews.target_count, reviews.select_stay)
union all
select
    strategy_id,
    effective_date,
    security_id,
    coalesce(reserves.rank, 0) as rank,
    coalesce(replacements.is_replacement, false) as enters,
    true as may_stay,
    reserves.rank is not null as may_fill,
    weighable.has_part as is_of_part
from weighable
left join decisions using (strategy_id, effective_date, security_id)
left join replacements using (strategy_id, effective_date, security_id)
left join reserves using (strategy_id, effective_date, security_id)
where decisions.takes_next_best is null
union all
select
    strategy_id,
    effective_date,
    security_id,
    0 as rank,
    false as enters,
    true as may_stay,
    false as may_fill,
    false as is_of_part
from weighable
where has_part
