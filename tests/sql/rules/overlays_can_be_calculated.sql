-- An overlay rests on a series of this build, not on itself, and can begin on its `start`.

{{ config(tags=['input', 'rules']) }}

with given as (
    select * from {{ ref('int_definition_rows') }}
),

overlays as (
    select strategy_id from given
    where setting = 'underlying'
),

indices as (
    select * from {{ ref('int_indices') }}
),

unknown as (
    select
        given.place,
        given.value,
        min_by(indices.index_id, case
            when indices.index_id = given.value || '_TR' then 0
            else {{ slip_size('given.value', 'indices.index_id') }}
        end) as nearest_id,
        max(indices.index_id = given.value) as is_known
    from given
    inner join indices on given.strategy_id <> indices.index_id
    where given.setting = 'underlying'
    group by given.place, given.value
),

levels as (
    select
        index_id,
        trade_date
    from {{ ref('int_converted_levels') }}
    union all
    select
        index_id,
        trade_date
    from {{ ref('int_overlay_levels') }}
)

select
    given.place || case
        when given.value in (select overlays.strategy_id from overlays)
            then 'the overlays under ' || given.strategy_id || ' lead back to one of themselves.'
        else '"' || given.value || '" is no series. '
            || coalesce('The nearest is ' || unknown.nearest_id || '.', 'See dim_indices.')
    end as message
from given
inner join unknown on given.place = unknown.place
where not unknown.is_known
    -- The series of baskets are not known to a build that leaves them out.
    and ({{ is_requested("'baskets'") }} or not exists (select 1 from {{ ref('stg_baskets') }}))
union all
select
    given.place || 'at most {{ deepest_allowed() }} overlays can rest on each other, and '
    || overlays.index_id || ' would be one more on ' || overlays.root_id
    || '. Put it on a series lower down.' as message
from given
inner join {{ ref('int_overlays') }} as overlays on given.strategy_id = overlays.index_id
where given.setting = 'underlying' and overlays.depth = {{ deepest_allowed() }} + 1
union all
select
    given.place || overlays.index_id || ' cannot start on ' || given.value || '. '
    || overlays.underlying_id || ' has levels from ' || min(levels.trade_date)::string || ' to '
    || max(levels.trade_date)::string || ', and a rate or a volatility target needs its data by'
    || ' then. Give another start, or none.' as message
from given
inner join {{ ref('int_overlays') }} as overlays on given.strategy_id = overlays.index_id
inner join levels on overlays.underlying_id = levels.index_id
where given.setting = 'start' and overlays.depth <= {{ deepest_allowed() }}
    and overlays.index_id not in (select started.index_id from levels as started)
group by given.place, given.value, overlays.index_id, overlays.underlying_id
having max(overlays.start_date) <= max(levels.trade_date)
