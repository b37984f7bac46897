-- One row per reference date of the library and security that trades on it.
-- Momentum: past returns, alone and against the growth of the business and the risk taken.

with last_days as (
    select
        reference_date,
        {{ each_integer('reference_day - 4', 'reference_day') }} as day_number
    from {{ ref('int_factor_dates') }}
),

weeks as (
    select
        last_days.reference_date,
        returns.security_id,
        exp(sum(ln({{ if_positive('1 + returns.total_return') }}))) - 1 as return_1w
    from last_days
    inner join {{ ref('int_daily_returns') }} as returns
        on last_days.day_number = returns.day_number
    group by last_days.reference_date, returns.security_id
    having count(returns.total_return) = 5
),

stocks as (
    select
        reference_date,
        security_id
    from {{ ref('int_factor_inputs') }}
),

inputs as (
    select
        *,
        (1 + total_return_6m) / nullif(1 + total_return_1m, 0) - 1 as momentum_6_1,
        (1 + total_return_12m) / nullif(1 + total_return_1m, 0) - 1 as momentum_12_1
    from stocks
    left join {{ ref('int_income_statement_factors') }} using (reference_date, security_id)
    left join {{ ref('int_balance_sheet_factors') }} using (reference_date, security_id)
    left join {{ ref('int_risk_factors') }} using (reference_date, security_id)
    left join {{ ref('int_trailing_returns') }} using (reference_date, security_id)
    left join weeks using (reference_date, security_id)
),

factors as (
    select
        *,
        price_return_12m - (sales_growth + earnings_growth + asset_growth) / 3 as excess_momentum,
        total_return_1m as return_1m,
        momentum_12_1 / nullif(volatility, 0) as risk_adjusted_momentum
    from inputs
)

select {{ factor_columns('momentum') }} from factors
