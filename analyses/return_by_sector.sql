-- One row per index and sector, with cash and currency beside the sectors.
-- Contributions to the latest year's return, to which they add up.

with latest as (
    select * from {{ ref('fct_yearly_contributions') }}
    qualify calendar_year = max(calendar_year) over (partition by index_id)
)

select
    index_id,
    calendar_year,
    case when source = 'security' then coalesce(sector, 'No sector') else source end as sector,
    sum(contribution) as contribution
from latest
group by all
order by index_id asc, contribution desc
