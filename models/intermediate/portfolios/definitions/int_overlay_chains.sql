-- One row per overlay and series anywhere beneath it, with the overlay that rests on that series.

with recursive chains as (
    select
        index_id,
        index_id as link_id,
        underlying_id
    from {{ ref('int_overlays') }}

    union all

    select
        chains.index_id,
        below.index_id as link_id,
        below.underlying_id
    from chains
    inner join {{ ref('int_overlays') }} as below on chains.underlying_id = below.index_id
)

select * from chains
