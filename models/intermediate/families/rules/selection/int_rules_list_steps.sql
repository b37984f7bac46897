-- One row per day on which a followed list changes ahead of a reweighting, and stock that leaves
-- then or could take a leaver's place. The walk repeats what the calculation does on that day, so
-- that the reweighting keeps the replacements. A leaver has no rank, and a joiner has rank 0.
-- A reweighting keeps only the replacements that are in its universe. Without `as_of: effective`, a
-- stock that joined the list after the reference date is not.

{{ config(tags='lists') }}

with reviews as (
    select
        *,
        lead(effective_day) over by_date as next_day,
        lead(is_reweight) over by_date as precedes_reweight
    from {{ ref('int_rules_reviews') }}
    where has_started and (is_reweight or is_fixed or least(ranked_count, target_count) > 0)
    window by_date as (partition by strategy_id order by effective_date)
),

leavers as (
    select
        strategy_id,
        strategy_id as portfolio_id,
        effective_date as review_date,
        reviews.selection_date,
        reviews.weight_day,
        reviews.effective_day as start_day,
        reviews.has_part,
        reviews.holds_rest,
        rules.followed_list,
        rules.schedule_on_list_change = 'replace' as is_replaced,
        days.day_number,
        days.trade_date,
        spans.security_id
    from reviews
    inner join {{ ref('int_review_rules') }} as rules using (strategy_id, effective_date)
    inner join {{ ref('int_list_spans') }} as spans
        on rules.followed_list = spans.universe_id
        and reviews.effective_day < spans.to_day
        and reviews.next_day >= spans.to_day
    inner join {{ ref('int_trading_days') }} as days on spans.to_day = days.day_number
    where reviews.precedes_reweight
),

days as (
    select distinct
        strategy_id,
        review_date,
        selection_date,
        has_part,
        holds_rest,
        followed_list,
        day_number,
        trade_date
    from leavers
    where is_replaced
),

offers as (
    select
        days.*,
        joiners.security_id,
        0 as rank
    from days
    inner join {{ ref('int_list_spans') }} as joiners
        on days.followed_list = joiners.universe_id and days.day_number = joiners.from_day
    union all
    select
        days.*,
        ranks.security_id,
        ranks.rank
    from days
    inner join {{ ref('int_rules_ranks') }} as ranks
        on days.strategy_id = ranks.strategy_id and days.selection_date = ranks.effective_date
    left join {{ ref('int_rules_sliced_off') }} as outside
        on ranks.strategy_id = outside.strategy_id
        and ranks.effective_date = outside.effective_date
        and ranks.security_id = outside.security_id
    where ranks.rank is not null and outside.security_id is null and not days.holds_rest
)

select
    strategy_id,
    trade_date,
    has_part,
    security_id,
    null::bigint as rank
from leavers
where not {{ has_left_the_market('leavers') }} and not exists (
        select 1 from {{ ref('stg_committee_decisions') }} as decisions
        where decisions.strategy_id = leavers.strategy_id
            and decisions.security_id = leavers.security_id
            and decisions.effective_date > leavers.review_date
            and decisions.effective_date <= leavers.trade_date
            and decisions.decision <> 'exclude'
    )
union all
select
    strategy_id,
    trade_date,
    has_part,
    security_id,
    min(rank) as rank
from offers
where {{ can_replace('offers') }}
group by strategy_id, trade_date, has_part, security_id
