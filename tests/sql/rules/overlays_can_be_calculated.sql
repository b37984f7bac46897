-- An overlay or a blend can begin on its `start`, and a change of its rules has the data that it
-- needs. A blend's weight date does not follow its effective date.

{{ config(tags=['input', 'rules', 'overlays']) }}

with spans as (
    select
        index_id,
        min(trade_date) as first_date,
        max(trade_date) as last_date,
        max(day_number) as last_day,
        min(level) = 0 as is_spent
    from (
        {% for model in ['int_overlay_roots', 'int_overlay_levels'] %}
        select
            index_id,
            trade_date,
            day_number,
            level
        from {{ ref(model) }}
        {{ 'union all' if loop.first }}
        {% endfor %}
    ) as levels
    group by index_id
),

parts as (
    select
        parts.*,
        overlays.is_blend,
        overlays.start_date,
        overlays.start_day,
        rules.rules_from,
        rules.rules_to,
        below.first_date,
        below.last_date,
        below.last_day,
        below.is_spent as is_part_spent,
        own.last_date as own_last_date,
        own.last_day as own_last_day,
        own.is_spent
    from {{ ref('int_series_parts') }} as parts
    inner join {{ ref('int_overlays') }} as overlays on parts.index_id = overlays.index_id
    inner join {{ ref('int_definitions') }} as rules on parts.rules_id = rules.rules_id
    left join spans as below on parts.part_id = below.index_id
    left join spans as own on parts.index_id = own.index_id
    where overlays.depth <= {{ deepest_allowed() }}
)

select
    given.place || parts.index_id || ' cannot start on ' || given.value || '. ' || parts.part_id
    || ' has levels from ' || parts.first_date::string || ' to ' || parts.last_date::string
    || if(parts.is_blend, '', ', and a rate or a volatility target needs its data by then')
    || '. Give another start, or remove start.' as message
from parts
inner join {{ ref('int_definition_rows') }} as given on parts.rules_id = given.rules_id
cross join {{ ref('int_horizon') }} as horizon
where given.setting = 'start' and parts.own_last_date is null
    and parts.start_date >= parts.rules_from and parts.start_date < parts.rules_to
    and case
        when parts.start_day > parts.last_day then not parts.is_part_spent
        else not parts.is_blend or parts.start_date < parts.first_date
    end
    and parts.first_date is not null and parts.start_date <= horizon.last_date
union distinct
select
    place || index_id || ' cannot continue after ' || own_last_date::string
    || ', because the rate or the volatility target of its changed rules has no data by then.'
    || ' Add the data, or give the change a later date.' as message
from parts
where not is_blend and not is_spent and own_last_date < last_date
union distinct
select
    parts.place || parts.part_id || ' has no level at the review of ' || parts.index_id || ' on '
    || parts.own_last_date::string || '. Add its levels, or give the change another date.'
        as message
from parts
inner join {{ ref('int_definition_schedules') }} as reviews
    on parts.rules_id = reviews.rules_id and parts.own_last_day = reviews.effective_day
where parts.is_blend and not reviews.is_skipped
    and not coalesce(parts.own_last_date between parts.first_date and parts.last_date, false)
union distinct
select
    min(given.place) || 'this key puts the weight date of ' || parts.index_id
    || ' at its review of '
    || min(days.trade_date)::string || ' after the effective date. Give an earlier one.' as message
from parts
inner join {{ ref('int_definition_schedules') }} as reviews on parts.rules_id = reviews.rules_id
inner join {{ ref('int_definition_rows') }} as given
    on parts.rules_id = given.rules_id and given.setting = 'schedule.weights'
inner join {{ ref('int_trading_days') }} as days on reviews.effective_day = days.day_number
where reviews.weight_day > reviews.effective_day and not reviews.is_skipped
    and days.trade_date between parts.first_date and parts.last_date
group by parts.index_id
