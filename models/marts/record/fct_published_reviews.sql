-- One row per version of a published review, and member.
-- A version stands from its build up to, and not including, the build that changed or withdrew it.

{{ config(materialized='view') }}

with versions as (
    select
        is_synthetic,
        portfolio_id,
        effective_date,
        build_id,
        lead(build_id) over by_build as superseded_build_id,
        coalesce(lead(count(security_id)) over by_build = 0, false) as is_withdrawn
    from {{ ref('record_reviews') }}
    group by is_synthetic, portfolio_id, effective_date, build_id
    window by_build as (partition by is_synthetic, portfolio_id, effective_date order by build_id)
)

select
    portfolio_id,
    effective_date,
    members.security_id,
    members.weight,
    members.reason,
    members.strategy_id,
    members.weight_date,
    build_id,
    versions.superseded_build_id,
    is_synthetic,
    versions.is_withdrawn
from {{ ref('record_reviews') }} as members
inner join versions using (is_synthetic, portfolio_id, effective_date, build_id)
where members.security_id is not null
