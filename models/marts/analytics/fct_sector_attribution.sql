-- One row per index whose benchmark has holdings, calendar year, source of return and sector.
-- A day's effects count by the index's growth before it times the benchmark's after it. They then
-- add up to the excess return of fct_benchmark_performance, over the same dates.

{{ config(materialized='view') }}

with links as (
    select
        years.index_id,
        years.benchmark_id,
        years.period_order as calendar_year,
        paired.trade_date,
        count(*) over (partition by years.index_id, years.period_order) - 1 as day_count,
        lag(paired.level) over by_date / nullif(first_value(paired.level) over by_date, 0)
        * coalesce(
            (1 + years.benchmark_return) * first_value(paired.benchmark_level) over by_date
            / nullif(paired.benchmark_level, 0),
            1
        ) as link
    from {{ ref('fct_benchmark_performance') }} as years
    inner join {{ ref('fct_benchmark_levels') }} as paired
        on years.index_id = paired.index_id
        and paired.trade_date between years.start_date and years.end_date
    where years.period_type = 'year'
    window by_date as (partition by years.index_id, years.period_order order by paired.trade_date)
)

select
    links.index_id,
    links.benchmark_id,
    links.calendar_year,
    effects.source,
    effects.sector,
    if(effects.source = 'security', sum(effects.weight / links.day_count), null) as weight,
    if(effects.source = 'security', sum(effects.benchmark_weight / links.day_count), null)
        as benchmark_weight,
    sum(links.link * effects.allocation) as allocation,
    sum(links.link * effects.selection) as selection,
    sum(links.link * (effects.allocation + effects.selection)) as total_effect
from {{ ref('int_sector_effects') }} as effects
inner join links on effects.index_id = links.index_id and effects.trade_date = links.trade_date
where links.link is not null
group by links.index_id, links.benchmark_id, links.calendar_year, effects.source, effects.sector
-- Less than this is rounding, as for the cash of an index that holds none.
having effects.source = 'security' or abs(sum(links.link * effects.allocation)) > 1e-12
    or abs(sum(links.link * effects.selection)) > 1e-12
