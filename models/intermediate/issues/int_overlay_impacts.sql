-- One row per issue and overlay or blend whose return of the day it moves.
-- The impact is that on each series under it, times the exposure to that series.

{{ config(tags=['rules', 'selection', 'overlays']) }}

{% set direct %}
select
    *,
    0 as pass
from {{ ref('int_direct_impacts') }}
{% endset %}

with {% call(before, after) repeated_until_empty('impacts', direct) %}
{{ after }} as (
    select
        below.issue,
        below.security_id,
        below.issue_date,
        terms.index_id,
        below.trade_date,
        sum(below.impact_bp * abs(terms.exposure)) as impact_bp,
        below.pass + 1 as pass
    from {{ before }} as below
    inner join {{ ref('int_overlay_levels') }} as terms
        on below.index_id = terms.underlying_id and below.trade_date = terms.trade_date
    where terms.exposure <> 0
    group by all
)
{%- endcall %}

select
    issue,
    security_id,
    issue_date,
    index_id,
    sum(impact_bp) as impact_bp
from impacts
where pass > 0
group by issue, security_id, issue_date, index_id
