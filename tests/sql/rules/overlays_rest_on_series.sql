-- An overlay or a blend rests on series of this build or on official levels, not on itself, and not
-- too deep. A blend's weights sum to more than 0.

{{ config(tags=['input', 'rules', 'overlays']) }}

with parts as (
    select * from {{ ref('int_series_parts') }}
),

known as (
    select index_id from {{ ref('int_indices') }}
    union distinct
    select index_id from {{ ref('stg_official_levels') }}
),

unknown as (
    select
        parts.place,
        parts.part_id,
        min_by(known.index_id, case
            when known.index_id = parts.part_id || '_TR' then 0
            else {{ slip_size('parts.part_id', 'known.index_id') }}
        end) as nearest_id
    from parts
    left join known on parts.index_id <> known.index_id
    where parts.part_id not in (select listed.index_id from known as listed)
    group by parts.place, parts.part_id
),

circles as (
    select index_id from {{ ref('int_overlay_chains') }}
    where index_id = underlying_id
),

-- The lowest that is too deep has the limit beneath it.
too_deep as (
    select
        parts.place,
        parts.index_id,
        min(chains.underlying_id) as root_id
    from parts
    inner join {{ ref('int_overlays') }} as below on parts.part_id = below.index_id
    inner join {{ ref('int_overlay_chains') }} as chains
        on below.index_id = chains.index_id and below.depth = chains.distance
    where below.depth = {{ deepest_allowed() }}
    group by parts.place, parts.index_id
)

select
    place || '"' || part_id || '" is neither a series nor an id in official_levels. '
    || coalesce('The nearest is ' || nearest_id || '.', 'The series are in dim_indices.') as message
from unknown
-- The series of baskets are not known to a build that leaves them out.
where {{ is_requested("'baskets'") }} or not exists (select 1 from {{ ref('stg_baskets') }})
union distinct
select
    parts.place || 'the overlays and blends under ' || parts.index_id
    || ' refer to each other in a circle. Change one of them.' as message
from parts
inner join circles on parts.part_id = circles.index_id
union distinct
select
    place || 'at most {{ deepest_allowed() }} overlays and blends can be stacked, and '
    || index_id || ' would be one more on top of ' || root_id
    || '. Base it on a series lower in the stack.'
        as message
from too_deep
union distinct
select
    parts.place || parts.index_id || ' has over {{ deepest_allowed() }} overlays and blends under'
    || ' it, which refer to each other in a circle. Change one of them.' as message
from parts
inner join {{ ref('int_overlays') }} as below on parts.part_id = below.index_id
where below.depth > {{ deepest_allowed() }}
    and not exists (select 1 from too_deep) and not exists (select 1 from circles)
union distinct
select
    min(place) || 'the weights sum to ' || {{ plain_number('sum(try_cast(value as double))') }}
    || ', but must sum to more than 0. Raise the positive weights.' as message
from {{ ref('int_definition_rows') }}
where setting = 'blend'
group by rules_id
having sum(try_cast(value as double)) <= 0
