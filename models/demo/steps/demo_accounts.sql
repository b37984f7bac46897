-- One row per synthetic company and fiscal quarter, before any gap or restatement.
-- Margins follow the company's quality. Amounts are whole dollars, so that years sum exactly.

with periods as (
    select * from {{ ref('demo_periods') }}
),

profiles as (
    select * from {{ ref('demo_profiles') }}
),

drivers as (
    select
        periods.*,
        profiles.company_id,
        (0.14 * {{ demo_uniform('sales growth', 'number') }} - 0.02) * (periods.month - 36) / 12
        + 0.04 * periods.quality as log_growth,
        profiles.start_cap * profiles.sales_to_cap / 4 * {{ demo_exp('log_growth') }} as run_rate,
        run_rate * (0.94 + 0.08 * {{ demo_uniform('sales', 'number', 'month') }})
        * if(periods.fiscal_quarter = 4, 1.08, 1) as revenue,
        revenue * profiles.typical_margin
        * (0.75 + 0.55 * periods.quality + 0.5 * {{ demo_uniform('margin', 'number', 'month') }})
            as income,
        run_rate * (2.4 + 30 * profiles.typical_margin)
        * (0.7 + 0.6 * {{ demo_uniform('assets', 'number') }})
        * (0.97 + 0.06 * {{ demo_uniform('asset noise', 'number', 'month') }}) as assets,
        -- One company in 60 owes more than it owns, and one in 17 has no debt.
        if(number % 60 = 7, 1.1, 0.35 + 0.45 * {{ demo_uniform('leverage', 'number') }})
        - 0.02 * periods.quality as leverage,
        if(number % 17 = 0, 0, 0.5 * leverage * assets) as debt,
        debt * (0.007 + 0.01 * {{ demo_uniform('coupon', 'number') }}) as interest,
        assets * (0.005 + 0.008 * {{ demo_uniform('wear', 'number') }}) as wear,
        assets * (0.15 + 0.3 * {{ demo_uniform('liquidity', 'number') }}) as liquid_assets,
        profiles.start_cap * profiles.start_yield / 4 as payout
    from periods
    inner join profiles using (number)
    where profiles.number = profiles.issuer and profiles.cohort not in ('etf', 'fund', 'no_reports')
)

select
    number,
    company_id,
    month,
    period_end,
    fiscal_year,
    fiscal_quarter,
    filing_date,
    revenue::bigint as sales,
    (income + revenue * (0.15 + 0.3 * {{ demo_uniform('gross', 'number') }}))::bigint
        as gross_profit,
    (1.25 * income + interest)::bigint as ebit,
    interest::bigint as interest_expense,
    income::bigint as net_income,
    (income - if(number % 9 = 0, 0.002 * revenue, 0))::bigint as net_income_common,
    (income + wear + revenue * (0.08 * {{ demo_uniform('accruals', 'number', 'month') }} - 0.04))
    ::bigint as operating_cash_flow,
    (wear * (0.7 + {{ demo_uniform('capex', 'number', 'fiscal_year') }}))::bigint as capex,
    wear::bigint as depreciation,
    payout::bigint as dividends_paid,
    assets::bigint as total_assets,
    (assets * leverage)::bigint as total_liabilities,
    total_assets - total_liabilities as equity,
    liquid_assets::bigint as current_assets,
    (0.3 * assets * leverage)::bigint as current_liabilities,
    (liquid_assets * (0.2 + 0.3 * {{ demo_uniform('cash', 'number', 'fiscal_year') }}))::bigint
        as cash,
    debt::bigint as total_debt,
    (run_rate / (5e4 + 15e4 * {{ demo_uniform('staff', 'number') }}))::bigint + 1 as employees
from drivers
