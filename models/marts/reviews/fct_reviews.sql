-- One row per strategy or basket and review, pending ones included.
-- Turnover is one-way: the share of a portfolio that is bought, averaged over its portfolios.

{{ config(materialized='view') }}

with members as (
    select
        period_id,
        count(*) as selected_count
    from {{ ref('int_review_shares') }}
    group by period_id
),

plain as (
    select
        strategy_id,
        effective_date,
        sum(is_plain_pick::int)::int as plain_held_count
    from {{ if_built('market_neutral', 'int_market_neutral_weights', {
        'strategy_id': 'string', 'effective_date': 'date', 'is_plain_pick': 'boolean',
    }) }}
    group by strategy_id, effective_date
),

fixed as (
    select
        strategy_id,
        effective_date,
        -- The user's reason for one portfolio says more than that another is kept.
        coalesce(max(reason) filter (where not is_kept), max(reason)) as reason
    from ({{ replacing_members() }}) as members
    group by strategy_id, effective_date
),

reviews as (
    select
        periods.strategy_id,
        periods.effective_date,
        max(periods.weight_day) as weight_day,
        max(least(periods.weight_day + 1, periods.start_day)) as announcement_day,
        max(periods.is_pending) as is_pending,
        sum(members.selected_count)::int as selected_count,
        sum(changes.added_count)::int as added_count,
        sum(changes.deleted_count)::int as deleted_count,
        avg(changes.turnover) as turnover
    from {{ ref('int_periods') }} as periods
    left join members on periods.period_id = members.period_id
    left join {{ ref('int_review_trades') }} as changes on periods.period_id = changes.period_id
    group by periods.strategy_id, periods.effective_date
)

select
    reviews.strategy_id,
    reviews.effective_date,
    coalesce(selections.reference_date, weighing.trade_date) as reference_date,
    weighing.trade_date as weight_date,
    announcement.trade_date as announcement_date,
    coalesce(selections.universe_source, 'basket') as universe_source,
    coalesce(selections.candidate_count, reviews.selected_count) as candidate_count,
    coalesce(selections.eligible_count, reviews.selected_count) as eligible_count,
    reviews.selected_count,
    reviews.added_count,
    reviews.deleted_count,
    reviews.turnover,
    coalesce(selections.is_short_of_target, false) as is_short_of_target,
    reviews.is_pending,
    selections.coverage,
    plain.plain_held_count,
    coalesce(scheduled.is_reweight, false) as is_reweight,
    fixed.reason as fixed_reason,
    coalesce(scheduled.cause, 'schedule') as cause
from reviews
inner join {{ ref('int_trading_days') }} as weighing on reviews.weight_day = weighing.day_number
inner join {{ ref('int_trading_days') }} as announcement
    on reviews.announcement_day = announcement.day_number
left join {{ if_built('selection', 'int_selection_counts', {
    'strategy_id': 'string', 'effective_date': 'date', 'reference_date': 'date',
    'universe_source': 'string', 'candidate_count': 'int', 'eligible_count': 'int',
    'is_short_of_target': 'boolean', 'coverage': 'double',
}) }} as selections
    on reviews.strategy_id = selections.strategy_id
    and reviews.effective_date = selections.effective_date
left join {{ if_built('rules', 'int_rules_reviews', {
    'strategy_id': 'string', 'effective_date': 'date', 'is_reweight': 'boolean', 'cause': 'string',
}) }} as scheduled
    on reviews.strategy_id = scheduled.strategy_id
    and reviews.effective_date = scheduled.effective_date
left join fixed
    on reviews.strategy_id = fixed.strategy_id and reviews.effective_date = fixed.effective_date
left join plain
    on reviews.strategy_id = plain.strategy_id and reviews.effective_date = plain.effective_date
