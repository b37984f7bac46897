-- One row per reference date of the library and security that trades on it.
-- Balance sheet: how liquid the assets are and how hard they work.

with factors as (
    select
        reference_date,
        security_id,
        {{ unless_negative('sales') }} / {{ if_positive('total_assets') }} as asset_turnover,
        ({{ unless_negative('sales') }} - {{ unless_negative('sales_1y') }})
        / {{ material_change('total_assets', 'total_assets_1y') }} as incremental_asset_turnover,
        (current_assets - current_liabilities) / {{ if_positive('sales') }}
            as working_capital_to_sales,
        (current_assets - total_liabilities) / {{ if_positive('company_market_cap') }}
            as net_current_asset_yield,
        cash / {{ if_positive('company_market_cap') }} as cash_to_market_cap,
        current_assets / {{ if_positive('sales') }} as current_assets_to_sales,
        net_income / {{ if_positive('total_assets') }} as return_on_assets,
        coalesce(net_income_common, net_income) / {{ if_positive('equity') }} as return_on_equity,
        ebit / {{ if_positive(unless_negative('total_debt') ~ ' + equity') }} as return_on_capital,
        gross_profit / {{ if_positive('total_assets') }} as gross_profitability,
        {{ symmetric_growth(if_positive('total_assets'), if_positive('total_assets_1y')) }}
            as asset_growth
    from {{ ref('int_factor_inputs') }}
)

select {{ factor_columns('balance_sheet') }} from factors
