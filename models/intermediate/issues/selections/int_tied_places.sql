-- One row per review of a definition and stock that lost a place to an equal, by its id alone. The
-- place may be in a rank, a group, a `top` screen, the large weights or the committee's reserves.

{{ config(materialized='ephemeral', tags='rules') }}

with reviews as (
    select
        *,
        lag(effective_date) over (partition by strategy_id order by effective_date) as previous_date
    from {{ ref('int_rules_reviews') }}
    where has_started
),

members as (
    select * from {{ ref('int_rules_selected') }}
),

passed_over as (
    select ranks.* from {{ ref('int_rules_ranks') }} as ranks
    left join members
        on ranks.strategy_id = members.strategy_id
        and ranks.effective_date = members.effective_date
        and ranks.security_id = members.security_id
    where ranks.tied_id is not null and members.security_id is null
),

may_stay as (
    select
        reviews.strategy_id,
        reviews.effective_date,
        held.security_id
    from reviews
    inner join {{ ref('int_rules_held') }} as held
        on reviews.strategy_id = held.strategy_id and reviews.previous_date = held.effective_date
    where reviews.select_stay > 0
),

large as (
    select
        *,
        max(kept_weight is not null) over (
            partition by strategy_id, effective_date, market_cap, {{ steady('uncapped_weight') }}
        ) as is_an_equal_kept
    from {{ ref('int_rules_large_caps') }}
    where field_number = 1
)

select
    passed_over.strategy_id,
    passed_over.effective_date,
    passed_over.security_id
from passed_over
inner join members
    on passed_over.strategy_id = members.strategy_id
    and passed_over.effective_date = members.effective_date
    and passed_over.tied_id = members.security_id
{% for alias, stock in [('winners', 'tied_id'), ('losers', 'security_id')] %}
left join may_stay as {{ alias }}
    on passed_over.strategy_id = {{ alias }}.strategy_id
    and passed_over.effective_date = {{ alias }}.effective_date
    and passed_over.{{ stock }} = {{ alias }}.security_id
{% endfor %}
-- Between a member and a newcomer, the buffer has decided.
where winners.security_id is null or losers.security_id is not null or passed_over.rank is null
union all
select
    strategy_id,
    effective_date,
    failed.security_id
from {{ ref('int_rules_screens') }} as failed
inner join reviews using (strategy_id, effective_date)
where failed.tied_id is not null
union all
select
    strategy_id,
    effective_date,
    security_id
from large
where kept_weight is null and is_an_equal_kept
union all
select
    passed_over.strategy_id,
    passed_over.effective_date,
    passed_over.security_id
from {{ ref('int_next_best') }} as bought
inner join {{ ref('int_periods') }} as periods on bought.period_id = periods.period_id
inner join reviews
    on periods.strategy_id = reviews.strategy_id and periods.effective_date = reviews.effective_date
inner join passed_over
    on reviews.strategy_id = passed_over.strategy_id
    and reviews.selection_date = passed_over.effective_date
    and bought.security_id = passed_over.tied_id
