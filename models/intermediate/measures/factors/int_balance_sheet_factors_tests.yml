unit_tests:
  - name: balance_sheet_factors_follow_their_formulas
    description: >
      A adds 100 of sales on 400 of assets. A loss on negative equity is no return, and PLAIN
      reports net income alone. BARE has no inputs.
      The negative sales of DEFICIT count as missing.
    model: int_balance_sheet_factors
    given:
      - input: ref('int_factor_inputs')
        rows:
          - {security_id: A, company_market_cap: 2000, sales: 500, sales_1y: 400,
             total_assets: 1000, total_assets_1y: 600, current_assets: 300,
             current_liabilities: 200, total_liabilities: 600, cash: 50, equity: 400,
             total_debt: 100, net_income: 90, net_income_common: 80, ebit: 120,
             gross_profit: 350}
          - {security_id: DEFICIT, net_income: -10, ebit: -10, equity: -100, total_debt: 50,
             sales: -5, sales_1y: 10, total_assets_1y: 300,
             total_assets: 100}
          - {security_id: PLAIN, net_income: 10, equity: 100, ebit: 15}
          - {security_id: BARE}
    expect:
      rows:
        - &missing
          {security_id: BARE, asset_turnover: null, incremental_asset_turnover: null,
           working_capital_to_sales: null, net_current_asset_yield: null,
           cash_to_market_cap: null, current_assets_to_sales: null, return_on_assets: null,
           return_on_equity: null, return_on_capital: null, gross_profitability: null,
           asset_growth: null}
        - {security_id: A, asset_turnover: 0.5, incremental_asset_turnover: 0.25,
           working_capital_to_sales: 0.2, net_current_asset_yield: -0.15,
           cash_to_market_cap: 0.025, current_assets_to_sales: 0.6, return_on_assets: 0.09,
           return_on_equity: 0.2, return_on_capital: 0.24, gross_profitability: 0.35,
           asset_growth: 0.5}
        - {<<: *missing, security_id: DEFICIT, return_on_assets: -0.1, asset_growth: -1}
        - {<<: *missing, security_id: PLAIN, return_on_equity: 0.1}
