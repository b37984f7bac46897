-- One row per decision that names no replacement, and stock that could serve.
-- A list's leaver is first offered those that join that day, in order of id. Then come the reserves
-- of the last review.
-- A stock is skipped if it is excluded or cannot be bought that morning (int_untradable_spans). A
-- joiner need not be in the slice, and one that is left over waits for the next selection. A
-- reserve must be on the list and in the slice, and an index that holds the `rest` has none.

{{ config(meta={'empty_without': ['int_decisions']}) }}

with decisions as (
    select
        decisions.period_id,
        decisions.moment,
        decisions.portfolio_id,
        decisions.strategy_id,
        periods.effective_date as review_date,
        decisions.effective_date as trade_date,
        decisions.day_number,
        decisions.is_of_list,
        rules.followed_list
    from {{ ref('int_decisions') }} as decisions
    inner join {{ ref('int_periods') }} as periods on decisions.period_id = periods.period_id
    left join {{ if_built('rules', 'int_review_rules', {
        'strategy_id': 'string', 'effective_date': 'date', 'followed_list': 'string',
    }) }} as rules
        on periods.strategy_id = rules.strategy_id and periods.effective_date = rules.effective_date
    where decisions.decision = 'replace' and decisions.named_security_id is null
),

offers as (
    select
        decisions.*,
        joiners.security_id,
        -1 as reserve_rank,
        null::int as rank
    from decisions
    inner join {{ list_spans() }} as joiners
        on decisions.followed_list = joiners.universe_id and decisions.day_number = joiners.from_day
    where decisions.is_of_list
    union all
    select
        decisions.*,
        ranking.security_id,
        ranking.reserve_rank,
        ranking.rank
    from decisions
    inner join {{ if_built('selection', 'int_selections', {
        'reserve_portfolio_id': 'string', 'effective_date': 'date', 'security_id': 'string',
        'reserve_rank': 'int', 'rank': 'int',
    }) }} as ranking
        on decisions.portfolio_id = ranking.reserve_portfolio_id
        and decisions.review_date = ranking.effective_date
)

select
    offers.period_id,
    offers.moment,
    offers.security_id,
    (row_number() over (
        partition by offers.period_id, offers.moment
        order by offers.reserve_rank asc, offers.rank asc nulls last, offers.security_id asc
    ))::int as reserve_rank
from offers
where {{ can_replace('offers') }}
