-- One row per review and candidate, with the first rule that excluded it.
-- A removal or replacement by the committee or by a list has a row of its own, dated by its day.

with candidates as (
    select * from {{ if_built('selection', 'int_explained_selections', {
        'strategy_id': 'string', 'effective_date': 'date', 'security_id': 'string',
        'is_selected': 'boolean', 'portfolio_id': 'string', 'rule': 'string', 'reason': 'string',
        'rule_section': 'string', 'score': 'double', 'rank': 'int', 'fallbacks': 'string',
    }) }}
),

decisions as (
    select * from {{ ref('fct_committee_decisions') }}
    where status in ('applied', 'upcoming')
),

leavers as (
    select
        leavers.*,
        events.cause,
        events.other_security_id as replacement_id
    from {{ if_built('rules', 'int_list_decisions', {
        'portfolio_id': 'string', 'period_id': 'int', 'effective_date': 'date',
        'security_id': 'string', 'day_number': 'int', 'followed_list': 'string',
    }) }} as leavers
    inner join {{ ref('int_holding_events') }} as events using (period_id, day_number, security_id)
    where events.cause like 'list%'
),

decided as (
    select
        strategy_id,
        effective_date,
        security_id,
        false as is_selected,
        portfolio_id,
        'committee_' || decision as rule,
        concat_ws(': ', 'The committee decided to ' || decision || ' it', reason) as reason
    from decisions
    -- A rulebook's exclusions are in the rows of its reviews.
    where decision <> 'exclude' or portfolio_id is not null
    union all
    select
        strategy_id,
        effective_date,
        replacement_id as security_id,
        true as is_selected,
        portfolio_id,
        'committee_replacement' as rule,
        concat_ws(': ', 'The committee put it in the place of ' || security_id, reason) as reason
    from decisions
    where replacement_id is not null
    union all
    select
        portfolio_id as strategy_id,
        effective_date,
        security_id,
        false as is_selected,
        portfolio_id,
        cause as rule,
        'It left the list ' || followed_list || '.' as reason
    from leavers
    union all
    select
        portfolio_id as strategy_id,
        effective_date,
        replacement_id as security_id,
        true as is_selected,
        portfolio_id,
        'list_replacement' as rule,
        'It took the place of ' || security_id || ', which left the list ' || followed_list || '.'
            as reason
    from leavers
    where replacement_id is not null
),

once_a_day as (
    select * from decided
    qualify row_number() over (
            partition by strategy_id, effective_date, security_id order by is_selected, reason
        ) = 1
)

select
    strategy_id,
    effective_date,
    security_id,
    coalesce(candidates.is_selected, once_a_day.is_selected) as is_selected,
    concat_ws(' ', candidates.reason, once_a_day.reason) as reason,
    case when candidates.reason is null then once_a_day.rule else candidates.rule end as rule,
    case
        when candidates.reason is not null then candidates.rule_section
        else if(once_a_day.rule like 'list%', 'List', 'Committee')
    end as rule_section,
    candidates.score,
    candidates.rank,
    coalesce(candidates.portfolio_id, once_a_day.portfolio_id) as portfolio_id,
    candidates.fallbacks
from candidates
full outer join once_a_day using (strategy_id, effective_date, security_id)
