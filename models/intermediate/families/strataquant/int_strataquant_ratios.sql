-- One row per review, ranked stock and accounting factor that can be calculated.
-- Rulebook section 5.2. The seed `strataquant_chains` lists the reports to try for each factor, in
-- order. The first choice that has every figure and a denominator above zero is used. Sales yield
-- and cash flow yield divide by market cap, and cash flow is net income plus any depreciation.
-- Return on assets is income for common shareholders over mean total assets. These three try the
-- latest four quarters, then the four that end a quarter earlier, and then, except for sales yield,
-- the annual report. Book yield tries the latest quarter, the one before, and the annual report.
-- Sales growth compares the latest four quarters with the four before, or else two annual reports.

{{ config(meta={'is_scratch': true}) }}

with reports as (
    select * from {{ ref('int_strataquant_reports') }}
),

book_caps as (
    select * from {{ ref('int_strataquant_book_caps') }}
),

chains as (
    select * from {{ ref('strataquant_chains') }}
),

universe as (
    select * from {{ ref('int_strataquant_universe') }}
),

figures as (
    select
        reports.strategy_id,
        reports.effective_date,
        reports.security_id,
        chains.*,
        case when reports.periods_back between chains.first_period and chains.last_period
                then case chains.factor
                        when 'book_yield' then reports.equity
                        when 'cash_flow_yield' then reports.cash_flow
                        when 'return_on_assets' then reports.net_income_common
                        else reports.sales
                    end
        end as figure,
        case when reports.periods_back between chains.first_base_period and chains.last_base_period
                then case chains.factor
                        when 'book_yield' then book_caps.book_cap
                        when 'return_on_assets' then reports.total_assets
                        else reports.sales
                    end
        end as base_figure
    from reports
    left join book_caps using (reference_date, company_id, period_end)
    inner join chains
        on reports.period_type = chains.period_type
        and reports.periods_back between chains.first_period
        and coalesce(chains.last_base_period, chains.last_period)
),

complete_steps as (
    select
        strategy_id,
        effective_date,
        security_id,
        figures.factor,
        figures.step,
        figures.source,
        sum(figures.figure) as total,
        case figures.factor
            when 'return_on_assets' then avg(figures.base_figure)
            when 'book_yield' then sum(figures.base_figure)
            when 'sales_growth' then sum(figures.base_figure)
            else max(universe.company_market_cap)
        end as base
    from figures
    inner join universe using (strategy_id, effective_date, security_id)
    group by strategy_id, effective_date, security_id, figures.factor, figures.step, figures.source
    having count(figures.figure) = max(figures.last_period - figures.first_period + 1)
        and count(figures.base_figure)
        = coalesce(max(figures.last_base_period - figures.first_base_period + 1), 0)
)

select
    strategy_id,
    effective_date,
    security_id,
    factor,
    step,
    source,
    total / nullif(base, 0) - (factor = 'sales_growth')::int as value
from complete_steps
where base > 0
qualify step = min(step) over (partition by strategy_id, effective_date, security_id, factor)
