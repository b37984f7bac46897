-- One row per series with levels that are in the record and are no longer calculated.
-- Series whose lost levels end on one day share an issue. A gap within a series lasts until today.
-- Levels after `through`, of a family that was not asked for, or being withdrawn are not lost.

{{ config(materialized='ephemeral') }}

with standing as (
    {{ standing_levels() }}
),

spans as (
    select
        index_id,
        min(trade_date) as first_date,
        max(trade_date) as last_date
    from {{ ref('int_index_levels') }}
    group by index_id
),

lost as (
    select
        index_id,
        count(*) as level_count,
        min(standing.trade_date) as first_date,
        max(standing.trade_date) as last_date,
        bool_or(standing.trade_date between spans.first_date and spans.last_date) as has_gap
    from standing
    left join spans using (index_id)
    left join {{ ref('int_index_levels') }} as calculated using (index_id, trade_date)
    left join {{ ref('int_indices') }} as indices using (index_id)
    inner join {{ ref('int_families') }} as families
        on coalesce(indices.family, 'baskets') = families.family
    where
        calculated.level is null
        and {{ through('standing.trade_date') }}
        and (families.is_requested or families.obstacle is not null)
        and not exists (select 1 from ({{ handed_over('withdrawal') }}) as withdrawal)
    group by index_id
),

described as (
    select
        last_date,
        sum(level_count)::string || ' from ' || min(first_date)::string || ' on, of '
        || {{ first_few('index_id', 'true') }}
        || case when count(*) > 5 then ' and more' else '' end as value,
        {{ facts(
            levels=count_of('sum(level_count)', 'published level'),
            first_date='min(first_date)',
            series=first_few('index_id', 'true') ~ " || if(count(*) > 5, ' and more', '')",
        ) }} as facts
    from lost
    group by last_date
)

select
    'prices' as input_table,
    null::string as security_id,
    lost.last_date as issue_date,
    'levels_lost' as issue,
    described.value,
    described.facts,
    'used' as action_taken,
    lost.index_id as owner_id,
    case when lost.has_gap then horizon.last_date end as last_date
from lost
inner join described on lost.last_date = described.last_date
cross join {{ ref('int_horizon') }} as horizon
