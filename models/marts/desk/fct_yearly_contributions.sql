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
),

-- Scaling the few weights is quicker than scaling each row of fct_attribution.
weights as (
    select
        index_id,
        trade_date,
        period_id,
        day_number,
        dividend_share,
        is_taxed,
        per_dollar_held * growth_before as per_dollar_held,
        per_dollar_of_premium * growth_before as per_dollar_of_premium
    from {{ ref('int_return_weights') }}
    inner join days using (index_id, trade_date)
)

select
    gains.index_id,
    year(gains.trade_date)::int as calendar_year,
    'security' as source,
    gains.security_id,
    securities.sector,
    sum(gains.price + gains.dividend + gains.currency) as contribution
from (
    {{ holding_gains('weights') }}
    union all
    {{ premium_gains('weights') }}
) as gains
left join {{ ref('stg_securities') }} as securities
    on gains.security_id = securities.security_id
    and gains.trade_date >= securities.valid_from
    and gains.trade_date < securities.valid_to
group by all
union all
select
    index_id,
    year(trade_date)::int as calendar_year,
    source,
    null::string as security_id,
    null::string as sector,
    sum(contribution * growth_before) as contribution
from {{ ref('int_other_returns') }}
inner join days using (index_id, trade_date)
group by index_id, year(trade_date), source
