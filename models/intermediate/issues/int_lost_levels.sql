-- One row per day on which levels end that stand in the record and are no longer calculated.
-- Levels after `through`, of a family that was not asked for, or being withdrawn are not lost.

{{ config(materialized='ephemeral') }}

with standing as (
    {{ standing_levels() }}
),

calculated as (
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
        max(standing.trade_date) as last_date
    from standing
    left join calculated using (index_id)
    left join {{ ref('int_indices') }} as indices using (index_id)
    inner join {{ ref('int_families') }} as families
        on coalesce(indices.family, 'baskets') = families.family
    where
        not coalesce(
            standing.trade_date between calculated.first_date and calculated.last_date, false
        )
        and {{ through('standing.trade_date') }}
        and (families.is_requested or families.obstacle is not null)
        and not exists (select 1 from ({{ handed_over('withdrawal') }}) as withdrawal)
    group by index_id
)

select
    'prices' as input_table,
    null::string as security_id,
    last_date as issue_date,
    'levels_lost' as issue,
    sum(level_count)::string || ' from ' || min(first_date)::string || ' on, of '
    || {{ first_few('index_id', 'true') }} || case when count(*) > 5 then ' and more' else '' end
        as value,
    'used' as action_taken,
    null::string as source_file,
    null::bigint as source_row
from lost
group by last_date
