-- One row per way in which a definition holds other than what its author would expect.

{{ config(tags=['rules', 'selection']) }}

with given as (
    select * from {{ ref('int_definition_rows') }}
),

reviews as (
    select * from {{ ref('int_rules_reviews') }}
    where has_started
),

known as (
    select distinct
        field,
        value
    from {{ ref('int_field_values') }}
),

counts as (
    select
        strategy_id,
        effective_date,
        count(*) as stock_count,
        max(target_count) as target_count
    from {{ ref('int_rules_weights') }}
    group by strategy_id, effective_date
),

unsized as (
    select
        reviews.strategy_id,
        snapshots.security_id,
        min(reviews.effective_date) as effective_date
    from reviews
    inner join {{ ref('int_definitions') }} as definitions
        on reviews.rules_id = definitions.rules_id
    inner join {{ ref('int_snapshots') }} as snapshots
        on reviews.reference_date = snapshots.reference_date
    where definitions.universe_largest is not null and not reviews.is_reweight
        and snapshots.is_trading and snapshots.security_type in ('common', 'adr')
        and snapshots.company_market_cap is null
    group by reviews.strategy_id, snapshots.security_id
),

found as (
    select
        null::string as security_id,
        effective_date as issue_date,
        'review_selected_nothing' as issue,
        concat_ws(': ', strategy_id, obstacles.obstacle) as value,
        {{ facts(
            strategy='strategy_id',
            obstacle="coalesce(obstacles.obstacle, 'Check its universe and its screens.')",
        ) }} as facts,
        strategy_id
    from reviews
    left join {{ ref('int_rules_obstacles') }} as obstacles using (strategy_id, effective_date)
    left join counts using (strategy_id, effective_date)
    where counts.strategy_id is null and not reviews.is_fixed and exists (
            select 1 from {{ ref('int_rules_held') }} as held
            where held.strategy_id = reviews.strategy_id
                and held.effective_date < reviews.effective_date
        )
    union all
    select
        null::string as security_id,
        min(effective_date) as issue_date,
        'too_few_stocks' as issue,
        strategy_id || ', at ' || count(*)::string || ' of its reviews' as value,
        {{ facts(
            strategy='strategy_id',
            held='min_by(stock_count, effective_date)',
            target='min_by(target_count, effective_date)',
            reviews=count_of('count(*)', 'review'),
        ) }} as facts,
        strategy_id
    from counts
    where stock_count < target_count
    group by strategy_id
    union all
    select
        null::string as security_id,
        min(effective_date) as issue_date,
        'size_unknown' as issue,
        strategy_id || ', ' || count(*)::string || ' of its candidates, such as '
        || {{ first_few('security_id', 'true') }} as value,
        {{ facts(
            strategy='strategy_id',
            stocks=count_of('count(*)', 'candidate') ~ " || ', such as ' || "
            ~ first_few('security_id', 'true') ~ " || ','",
            again="''",
        ) }} as facts,
        strategy_id
    from unsized
    group by strategy_id
    union all
    select
        security_id,
        min(effective_date) as issue_date,
        'named_security_left_out' as issue,
        strategy_id || ', ' || coalesce(candidates.failed_rule, 'no close yet') as value,
        {{ facts(
            strategy='strategy_id',
            cause="if(candidates.failed_rule is null, 'it had no close yet',
                'another share class of its company was chosen')",
            advice="if(candidates.failed_rule is null, 'Add its earlier closes, or start later.',
                'To hold every class, set `share_classes: all`.')",
        ) }} as facts,
        strategy_id
    from reviews
    inner join {{ ref('int_named_securities') }} using (rules_id)
    left join {{ ref('int_eligibility') }} as candidates
        using (strategy_id, effective_date, security_id)
    where candidates.family is null or candidates.failed_rule = 'secondary_class'
    group by strategy_id, security_id, candidates.failed_rule
    union all
    select * from {{ ref('int_reweighting_issues') }}
    union all
    select
        null::string as security_id,
        days.trade_date as issue_date,
        'setting_has_no_effect' as issue,
        schedules.strategy_id || ': schedule.skip, as no review is scheduled that day' as value,
        {{ facts(
            strategy='schedules.strategy_id',
            setting="'schedule.skip'",
            cause="'no review is scheduled on this date'",
        ) }} as facts,
        schedules.strategy_id
    from {{ ref('int_definition_schedules') }} as schedules
    inner join {{ ref('int_trading_days') }} as days on schedules.effective_day = days.day_number
    where schedules.skips_nothing
)

select
    'index_definitions' as input_table,
    security_id,
    issue_date,
    issue,
    value,
    facts,
    case when issue in ('review_selected_nothing', 'too_few_stocks') then 'fallback' else 'used' end
        as action_taken,
    null::string as source_file,
    null::bigint as source_row,
    strategy_id as owner_id
from found
union all
select distinct
    'index_definitions' as input_table,
    null::string as security_id,
    null::date as issue_date,
    'value_matches_nothing' as issue,
    given.strategy_id || ': ' || fields.value || ' ' || given.value as value,
    {{ facts(strategy='given.strategy_id', field='fields.value', label='given.value') }} as facts,
    'used' as action_taken,
    given.source_file,
    given.source_row,
    given.strategy_id as owner_id
from given
inner join given as fields
    on given.rules_id = fields.rules_id and given.item is not distinct from fields.item
    and regexp_replace(given.setting, '(not_)?in$', 'field') = fields.setting
left join known on fields.value = known.field and given.value = known.value
where regexp_extract(given.setting, '[^.]*$', 0) in ('in', 'not_in') and known.value is null
