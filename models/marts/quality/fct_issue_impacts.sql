-- One row per issue and index whose return of the day it moves. An overlay takes the impact on the
-- series at its root, times the exposure of each overlay between.

with impacts as (
    select * from {{ ref('int_direct_impacts') }}
),

exposures as (
    select
        impacts.issue,
        impacts.security_id,
        impacts.issue_date,
        impacts.impact_bp,
        chains.index_id,
        abs(terms.exposure) as exposure
    from impacts
    inner join {{ ref('int_overlays') }} as overlays on impacts.index_id = overlays.root_id
    inner join {{ ref('int_overlay_chains') }} as chains on overlays.index_id = chains.index_id
    left join {{ if_built('rules', 'int_overlay_levels', {
        'index_id': 'string', 'trade_date': 'date', 'exposure': 'double',
    }) }} as terms on chains.link_id = terms.index_id and impacts.trade_date = terms.trade_date
)

select
    issue,
    security_id,
    issue_date,
    index_id,
    impact_bp
from impacts
union all
select
    issue,
    security_id,
    issue_date,
    index_id,
    impact_bp * exp(sum(ln(nullif(exposure, 0)))) as impact_bp
from exposures
group by issue, security_id, issue_date, index_id, impact_bp
having min(coalesce(exposure, 0)) > 0
