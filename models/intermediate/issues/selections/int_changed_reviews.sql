-- One row per recorded review that this build would change, dated on the build's last day.
-- With the var `keep_reviews` it stays as it was, or as the user has decided, and stops nothing.
-- A review that a list's change adds before its close is published changes nothing.

{{ config(materialized='ephemeral') }}

select
    case when found.is_fixed and not found.is_kept then 'fixed_reviews' else 'record' end
        as input_table,
    null::string as security_id,
    horizon.last_date as issue_date,
    'review_changed' as issue,
    found.portfolio_id || ' on ' || found.effective_date::string || case
        when found.is_kept then ', which is kept'
        when found.is_fixed then ', by fixed_reviews'
        when found.is_new then ', which is new'
        when found.is_gone then ', which is gone'
        when {{ option('keep_reviews') }} then ', for a replacement by the committee or a list'
        else ''
    end || ': ' || concat_ws(
        '; ',
        'adds ' || found.added_ids,
        'drops ' || found.dropped_ids,
        case when not (found.is_new or found.is_gone) then
                'moves ' || {{ percentage('found.moved_weight') }} || ' of the weight'
        end
    ) as value,
    {% set changes %}
    concat_ws(
        '; ',
        {% for verb, ids in {'adds': 'found.added_ids', 'drops': 'found.dropped_ids'}.items() %}
        '{{ verb }} ' || regexp_extract({{ ids }}, '^([^,]*,){0,4}[^,]*', 0)
        || if(regexp_extract({{ ids }}, '^([^,]*,){5}', 0) = '', '', ' and more'),
        {% endfor %}
        case when not (found.is_new or found.is_gone) then
            'moves ' || {{ rough_percentage('found.moved_weight') }} || ' of the weight'
        end
    )
    {% endset %}
    {{ facts(
        portfolio='found.portfolio_id',
        effective_date='found.effective_date',
        changes=changes,
        outcome="case
            when found.is_kept then 'The published review is kept, because of --keep-reviews.'
            when found.is_fixed then 'The weights in fixed_reviews replace the published ones.'
            when found.is_new then 'The whole review is new. Check the schedule and the inputs.'
            when found.is_gone then 'The whole review is gone. Check the schedule and the inputs.'
            when " ~ option('keep_reviews') ~ "
                then 'The cause is a replacement by the committee or in a list.'
            else 'The new version is used. A build with --keep-reviews prevents such changes.'
        end",
    ) }} as facts,
    case
        when
            {{ option('keep_reviews') }}
            and (found.is_fixed or not (found.is_new or found.is_gone))
            then 'fallback'
        else 'used'
    end as action_taken,
    found.portfolio_id as owner_id
from {{ ref('int_review_differences') }} as found
cross join {{ ref('int_horizon') }} as horizon
left join {{ if_built('rules', 'int_definition_reviews', {
    'strategy_id': 'string', 'effective_date': 'date', 'cause': 'string',
}) }} as added
    on found.portfolio_id = added.strategy_id and found.effective_date = added.effective_date
    and found.is_new and added.cause = 'list_change'
where not coalesce({{ is_unpublished_after('added.effective_date') }}, false)
