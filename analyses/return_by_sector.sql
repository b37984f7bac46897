-- One row per index and sector, with cash and currency beside the sectors.
-- Contributions to the latest year's return. Weighting each day by the level that it started from
-- makes them add up to the compounded return.

with years as (
    select * from {{ ref('fct_performance') }}
    where period_type = 'year'
    qualify end_date = max(end_date) over (partition by index_id)
),

days as (
    select
        levels.index_id,
        levels.trade_date,
        years.period,
        lag(levels.level) over by_date / first_value(levels.level) over by_date as growth_before
    from {{ ref('fct_index_levels') }} as levels
    inner join years on levels.index_id = years.index_id and levels.trade_date >= years.start_date
    window by_date as (partition by levels.index_id order by levels.trade_date)
)

select
    index_id,
    days.period as calendar_year,
    case when moves.source = 'security' then coalesce(moves.sector, 'No sector') else moves.source end
        as sector,
    sum(moves.contribution * days.growth_before) as contribution
from {{ ref('fct_attribution') }} as moves
inner join days using (index_id, trade_date)
where days.growth_before is not null
group by all
order by index_id asc, contribution desc
