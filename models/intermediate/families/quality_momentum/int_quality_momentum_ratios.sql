-- One row per review and company of the starting universe.
-- Return on equity is the mean of trailing and forward earnings, over `equity`. Trailing earnings
-- are `net_income_common`, or else `net_income`, and forward earnings are `forward_eps` times the
-- company's market cap over the listing's price. Debt coverage is the mean of trailing and forward
-- operating cash flow, over `total_debt`. Interest coverage is trailing `ebit` over
-- `interest_expense`. Each mean uses the figures that exist. A ratio is missing if its denominator
-- is zero or less, as with net interest income. The notes, such as `no_forward_earnings` or
-- `no_debt`, appear in `fct_selection_audit.fallbacks`.

with universe as (
    select * from {{ ref('int_quality_momentum_universe') }}
),

financials as (
    select * from {{ ref('int_financials') }}
),

metrics as (
    select * from {{ ref('int_metrics') }}
),

-- A denominator of zero or less makes its ratio missing.
figures as (
    select
        universe.strategy_id,
        universe.effective_date,
        universe.security_id,
        coalesce(financials.net_income_common, financials.net_income) as earnings,
        metrics.forward_eps * universe.company_market_cap / nullif(universe.price, 0)
            as forward_earnings,
        financials.operating_cash_flow,
        metrics.forward_operating_cash_flow,
        financials.ebit,
        case when financials.equity > 0 then financials.equity end as equity,
        case when financials.total_debt > 0 then financials.total_debt end as debt,
        case when financials.interest_expense > 0 then financials.interest_expense end as interest
    from universe
    left join financials
        on universe.reference_date = financials.reference_date
        and universe.company_id = financials.company_id
    left join metrics
        on universe.reference_date = metrics.reference_date
        and universe.security_id = metrics.security_id
)

select
    strategy_id,
    effective_date,
    security_id,
    {{ mean_of_available(['earnings', 'forward_earnings']) }} / equity as return_on_equity,
    {{ mean_of_available(['operating_cash_flow', 'forward_operating_cash_flow']) }} / debt
        as debt_coverage,
    ebit / interest as interest_coverage,
    case
        when equity is null then 'no_book_value'
        when coalesce(earnings, forward_earnings) is null then 'no_earnings'
        when forward_earnings is null then 'no_forward_earnings'
        when earnings is null then 'no_current_earnings'
    end as return_on_equity_note,
    case
        when debt is null then 'no_debt'
        when coalesce(operating_cash_flow, forward_operating_cash_flow) is null then 'no_cash_flow'
        when forward_operating_cash_flow is null then 'no_forward_cash_flow'
        when operating_cash_flow is null then 'no_current_cash_flow'
    end as debt_coverage_note,
    case when ebit / interest is null then 'no_interest_coverage' end as interest_coverage_note
from figures
