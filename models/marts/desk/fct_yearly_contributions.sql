-- One row per index, calendar year, source of return, security and sector.
-- Weighting each day by the level that it started from makes a year's contributions add up to its
-- compounded return.

-- With fewer daily holdings a view is quick enough. With more, a pass over them slows the build.
-- depends_on: {{ ref('int_holding_spans') }} {{ ref('int_periods') }}
-- depends_on: {{ ref('int_index_components') }}
{{ config(materialized='view', meta={'stored_if': '
    select count(*) between 3e5 and 3e6 from intermediate.int_holding_spans
    inner join intermediate.int_periods using (period_id)
    inner join intermediate.int_index_components using (portfolio_id)
'}) }}

with levels as (
    select
        index_id,
        trade_date,
        lag(level) over (partition by index_id order by trade_date) as previous_level
    from {{ ref('fct_index_levels') }}
),

days as (
    select
        index_id,
        trade_date,
        previous_level / nullif(first_value(previous_level) over (
            partition by index_id, year(trade_date) order by trade_date
        ), 0) as growth_before
    from levels
    where previous_level is not null
)

select
    moves.index_id,
    year(moves.trade_date)::int as calendar_year,
    moves.source,
    moves.security_id,
    moves.sector,
    sum(moves.contribution * days.growth_before) as contribution
from {{ ref('fct_attribution') }} as moves
inner join days on moves.index_id = days.index_id and moves.trade_date = days.trade_date
group by all
