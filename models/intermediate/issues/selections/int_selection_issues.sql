-- One row per strategy, doubt about its selections, and review at which that first concerns a
-- stock. A doubt that lasts is thus reported once. Where a fixed review took the place of the
-- selection, it decided nothing.

with doubts as (
    select * from {{ if_built('rules', 'int_rules_doubts', {
        'strategy_id': 'string', 'effective_date': 'date', 'security_id': 'string',
        'measure': 'string', 'detail': 'string', 'issue': 'string',
    }) }}
    union all
    select
        *,
        null::string as measure,
        null::string as detail,
        'selected_by_id' as issue
    from {{ ref('int_tied_companies') }}
    union all
    select
        *,
        null::string as measure,
        null::string as detail,
        'size_unknown' as issue
    from {{ ref('int_unsized_securities') }}
    union all
    select
        *,
        'score_dominated' as issue
    from {{ ref('int_dominated_scores') }}
),

decisive as (
    select
        strategy_id,
        effective_date
    from {{ ref('int_periods') }}
    except
    select
        strategy_id,
        effective_date
    from ({{ replacing_members() }}) as members
),

first_doubts as (
    select
        strategy_id,
        doubts.issue,
        doubts.measure,
        doubts.security_id,
        min(effective_date) as issue_date,
        -- The detail of the first review. The date is in front so that ties break alike.
        substr(min(effective_date::string || doubts.detail), 11) as detail,
        max(effective_date) as last_date,
        count(distinct effective_date) as review_count
    from doubts
    inner join decisive using (strategy_id, effective_date)
    group by all
)

select
    case issue
        when 'size_unknown' then 'shares'
        when 'score_dominated' then 'fundamentals'
        else 'index_definitions'
    end as input_table,
    security_id,
    issue_date,
    issue,
    concat_ws(', ', strategy_id, measure, 'at ' || review_count::string || ' of its reviews')
        as value,
    {{ facts(
        strategy='strategy_id',
        measure='measure',
        detail='detail',
        stocks="'this stock'",
        again="if(review_count = 1, '', ' This happened at ' || review_count::string
            || ' reviews, up to ' || last_date::string || '.')",
    ) }} as facts,
    'used' as action_taken,
    strategy_id as owner_id,
    last_date
from first_doubts
where issue not in ('selected_by_id', 'stale_metric')
union all
select
    case when issue = 'stale_metric' then 'security_metrics' else 'index_definitions' end
        as input_table,
    null::string as security_id,
    issue_date,
    issue,
    strategy_id || ', ' || coalesce(measure || ' of ', 'passing over ')
    || {{ first_few('security_id', 'true') }} || case when count(*) > 5 then ' and more' else '' end
        as value,
    {{ facts(
        strategy='strategy_id',
        measure='measure',
        oldest_date='min(detail)',
        stocks=first_few('security_id', 'true') ~ " || if(count(*) > 5, ' and more', '')",
    ) }} as facts,
    'used' as action_taken,
    strategy_id as owner_id,
    max(last_date) as last_date
from first_doubts
where issue in ('selected_by_id', 'stale_metric')
group by strategy_id, issue, measure, issue_date
{% for model in [
    'int_exceeded_caps', 'int_exceeded_limits', 'int_emptied_reviews', 'int_changed_reviews',
] %}
union all
select
    *,
    null::date as last_date
from {{ ref(model) }}
{% endfor %}
