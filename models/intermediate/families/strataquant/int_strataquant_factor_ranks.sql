-- One row per review, ranked stock and each of the eight factors.
-- Rulebook section 5.2. Each factor is ranked across the whole universe, with the highest value
-- first. Equal values share the better rank, and a missing value ranks last: 950th among 950
-- stocks. Price returns run from month end to month end, and are adjusted for every corporate
-- action except regular dividends.

with universe as (
    select * from {{ ref('int_strataquant_universe') }}
),

factors as (
    select * from {{ ref('strataquant_factors') }}
),

ratios as (
    select * from {{ ref('int_strataquant_ratios') }}
),

returns as (
    select * from {{ ref('int_trailing_returns') }}
),

measured as (
    select
        strategy_id,
        effective_date,
        security_id,
        factor,
        factors.style,
        factors.breaks_ties,
        ratios.step,
        ratios.source,
        case factor
            when 'price_return_3m' then {{ steady('returns.month_end_return_3m') }}
            when 'price_return_6m' then {{ steady('returns.month_end_return_6m') }}
            when 'price_return_12m' then {{ steady('returns.month_end_return_12m') }}
            else {{ steady('ratios.value') }}
        end as value
    from universe
    left join returns using (reference_date, security_id)
    cross join factors
    left join ratios using (strategy_id, effective_date, security_id, factor)
)

select
    *,
    case
        when value is null then count(*) over (partition by strategy_id, effective_date, factor)
        else rank() over (
                partition by strategy_id, effective_date, factor order by value desc nulls last
            )
    end::int as factor_rank
from measured
