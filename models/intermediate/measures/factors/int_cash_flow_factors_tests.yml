unit_tests:
  - name: cash_flow_factors_follow_their_formulas
    description: >
      A has FCF of 100, up from 70. SHRINKING loses 110 of FCF on 100 of sales, pays no dividend and
      has zeros to divide by. The sales of FLAT barely move. BARE has no inputs.
    model: int_cash_flow_factors
    given:
      - input: ref('int_factor_inputs')
        rows:
          - {security_id: A, reference_date: 2020-05-13, price: 50, total_assets: 1000,
             net_income: 90, operating_cash_flow: 150, operating_cash_flow_1y: 110, capex: 50,
             capex_1y: 40, sales: 500, sales_1y: 400, depreciation: 40}
          - {security_id: SHRINKING, reference_date: 2020-05-13, price: 50, total_assets: 0,
             operating_cash_flow: 10, operating_cash_flow_1y: 110, capex: 50, capex_1y: 40,
             sales: 400, sales_1y: 500, depreciation: 0}
          - {security_id: FLAT, reference_date: 2020-05-13, operating_cash_flow: 10,
             operating_cash_flow_1y: 5, capex: 0, capex_1y: 0, sales: 401, sales_1y: 400}
          - {security_id: BARE, reference_date: 2020-05-13}
      - input: ref('int_trailing_dividends')
        rows:
          - {security_id: A, reference_date: 2020-05-13, dividends: 2.5, dividends_1y: 1.5}
          - {security_id: SHRINKING, reference_date: 2020-05-13, dividends: 0, dividends_1y: 0}
    expect:
      rows:
        - &missing
          {security_id: BARE, capex_to_assets: null, fcf_to_assets: null, dividend_growth: null,
           dividend_yield: null, incremental_fcf_margin: null, capex_to_sales: null,
           capex_to_depreciation: null, accruals: null}
        - {security_id: A, capex_to_assets: 0.05, fcf_to_assets: 0.1, dividend_growth: 0.5,
           dividend_yield: 0.05, incremental_fcf_margin: 0.3, capex_to_sales: 0.1,
           capex_to_depreciation: 1.25, accruals: -0.06}
        - {<<: *missing, security_id: SHRINKING, dividend_yield: 0,
           incremental_fcf_margin: -1.1, capex_to_sales: 0.125}
        - {<<: *missing, security_id: FLAT, capex_to_sales: 0}
