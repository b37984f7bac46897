-- One row per reference date of the library and security that trades on it.
-- Cash flow: what a company generates, invests and pays out.

with inputs as (
    select
        *,
        operating_cash_flow - capex as fcf,
        operating_cash_flow_1y - capex_1y as fcf_1y
    from {{ ref('int_factor_inputs') }}
    left join {{ ref('int_trailing_dividends') }} using (reference_date, security_id)
),

factors as (
    select
        reference_date,
        security_id,
        capex / {{ if_positive('total_assets') }} as capex_to_assets,
        fcf / {{ if_positive('total_assets') }} as fcf_to_assets,
        {{ symmetric_growth('dividends', 'dividends_1y') }} as dividend_growth,
        dividends / {{ if_positive('price') }} as dividend_yield,
        (fcf - fcf_1y) / {{ material_change('sales', 'sales_1y') }} as incremental_fcf_margin,
        capex / {{ if_positive('sales') }} as capex_to_sales,
        capex / {{ if_positive('depreciation') }} as capex_to_depreciation,
        (net_income - operating_cash_flow) / {{ if_positive('total_assets') }} as accruals
    from inputs
)

select {{ factor_columns('cash_flow') }} from factors
