-- One row per recorded review of a definition that events have overtaken, so that it is not kept.
-- A reweighting lacks a committee's replacement. Or a followed list has lost a member by the first
-- day of the new weights, or has gained a stock before any level under them was published.
-- A review that a change of the list adds in time does not count as a changed review.

{{ config(tags=['rules', 'selection']) }}

with reviews as (
    select
        reviews.*,
        lag(reviews.effective_date)
            over (partition by reviews.strategy_id order by reviews.effective_date) as last_date,
        case when rules.schedule_on_list_change <> 'wait' then rules.universe_list end as list_id,
        rules.reads_list_ahead
    from {{ ref('int_definition_reviews') }} as reviews
    inner join {{ ref('int_definitions') }} as rules on reviews.rules_id = rules.rules_id
    where {{ option('keep_reviews') }}
),

standing as (
    {{ standing_reviews() }}
),

members as (
    select
        reviews.*,
        standing.security_id
    from reviews
    inner join standing
        on reviews.strategy_id = standing.strategy_id
        and reviews.effective_date = standing.effective_date
)

select
    members.strategy_id as portfolio_id,
    members.effective_date
from members
inner join {{ ref('stg_committee_decisions') }} as decisions
    on members.strategy_id = decisions.strategy_id
    and members.security_id = decisions.security_id
    and members.last_date < decisions.effective_date
    and members.effective_date >= decisions.effective_date
where members.is_reweight and decisions.decision = 'replace'
union distinct
select
    members.strategy_id as portfolio_id,
    members.effective_date
from members
where not {{ is_on_list('members.list_id', 'members.security_id', 'members.effective_day + 1') }}
union distinct
select
    reviews.strategy_id as portfolio_id,
    reviews.effective_date
from reviews
inner join {{ ref('int_list_spans') }} as joiners
    on reviews.list_id = joiners.universe_id
    and joiners.from_day between reviews.reference_day + 1 and reviews.effective_day + 1
left join members
    on reviews.strategy_id = members.strategy_id
    and reviews.effective_date = members.effective_date
    and joiners.security_id = members.security_id
where reviews.reads_list_ahead and members.security_id is null
    and {{ is_unpublished_after('reviews.effective_date') }}
