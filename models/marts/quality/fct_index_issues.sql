-- One row per index and data issue that touched it.
-- The issue has an impact on it, is about its own rules, reviews or rates, or concerns the whole
-- market. One that puts a security's whole history in doubt touches each index that chose it.

{{ config(materialized='view') }}

{% set same_place = 'issues.issue = other.issue
    and issues.security_id is not distinct from other.security_id
    and issues.issue_date is not distinct from other.issue_date' %}

with issues as (
    select * from {{ ref('fct_data_issues') }}
),

owned as (
    select
        issues.issue,
        issues.security_id,
        issues.issue_date,
        issues.value,
        coalesce(issues.owner_id, case
            when kinds.is_headline and kinds.impact is null then 'security ' || issues.security_id
        end) as owner_id
    from {{ ref('int_data_issues') }} as issues
    left join {{ ref('issue_kinds') }} as kinds on issues.issue = kinds.issue
),

touched as (
    select
        issues.issue,
        issues.security_id,
        issues.issue_date,
        issues.value,
        other.index_id
    from issues
    inner join {{ ref('fct_issue_impacts') }} as other on {{ same_place }}
    union distinct
    select
        owned.issue,
        owned.security_id,
        owned.issue_date,
        owned.value,
        owners.index_id
    from owned
    inner join {{ ref('int_index_owners') }} as owners on owned.owner_id = owners.owner_id
    union distinct
    select
        issues.issue,
        issues.security_id,
        issues.issue_date,
        other.value,
        indices.index_id
    from issues
    inner join owned as other on {{ same_place }}
    cross join {{ ref('int_indices') }} as indices
    where coalesce(issues.security_id, issues.index_id, other.owner_id) is null
)

select
    other.index_id,
    issues.input_table,
    issues.security_id,
    issues.issue_date,
    issues.issue,
    issues.value,
    issues.action_taken,
    issues.explanation,
    impacts.impact_bp,
    issues.is_acknowledged,
    issues.reason,
    issues.source_file,
    issues.source_row,
    issues.last_date,
    issues.message
from issues
inner join touched as other on {{ same_place }} and issues.value is not distinct from other.value
inner join {{ ref('dim_indices') }} as indices
    on other.index_id = indices.index_id and indices.status = 'calculated'
left join {{ ref('fct_issue_impacts') }} as impacts
    on {{ same_place | replace('other', 'impacts') }} and other.index_id = impacts.index_id
