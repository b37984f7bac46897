-- With the var `max_restatement_bp`, no published level changes by more than that.
-- It follows the issues, so that a build which it stops can still name the reviews that changed.
-- depends_on: {{ ref('fct_data_issues') }}

{{ config(tags='input', meta={
    'heading': 'The build would restate published levels by more than --max-restatement-bp:',
    'remedy': 'If the new levels are right, build once with a higher limit, or with none.',
}) }}

with standing as (
    {{ standing_levels() }}
),

changes as (
    select
        index_id,
        trade_date,
        levels.level,
        standing.level as previous_level,
        1e4 * (levels.level / nullif(standing.level, 0) - 1) as change_bp
    from {{ ref('int_index_levels') }} as levels
    inner join standing using (index_id, trade_date)
    where
        {{ option('max_restatement_bp') }} is not null
        and {{ is_restated('levels.level', 'standing.level') }}
)

select
    row_number() over (order by abs(change_bp) desc nulls first, index_id asc, trade_date asc)
        as place,
    index_id || ' on ' || trade_date::string || ', from ' || round(previous_level, 4)::string
    || ' to ' || round(level, 4)::string
    || coalesce(' (' || round(change_bp, 4)::string || ' bp)', '') as message
from changes
where coalesce(abs(change_bp) > {{ option('max_restatement_bp') }}, true)
