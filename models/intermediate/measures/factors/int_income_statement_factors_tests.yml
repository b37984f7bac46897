unit_tests:
  - name: income_statement_factors_follow_their_formulas
    description: >
      Latest year first, the sales of A grow by 1, 0 and 0.5 (deviation: the root of 1/6), its
      earnings by 1.6, -1 and 0 (the root of 3.44/3) and its margin by 0.2, -0.2 and -0.2 (the root
      of 0.32/9). RECOVERING narrows a loss, and reports negative sales. BARE has no inputs.
    model: int_income_statement_factors
    given:
      - input: ref('int_factor_inputs')
        rows:
          - {security_id: A, sales: 300000, sales_1y: 100000, sales_2y: 100000, sales_3y: 60000,
             net_income: 90000, net_income_1y: 10000, net_income_2y: 30000,
             net_income_3y: 30000, employees: 2, company_market_cap: 5000000}
          - {security_id: RECOVERING, net_income: -10, net_income_1y: -30, sales: -5,
             sales_1y: 100, employees: 0}
          - {security_id: BARE}
    expect:
      rows:
        - &missing
          {security_id: BARE, sales_growth: null, sales_history: null, sales_volatility: null,
           earnings_growth: null, earnings_history: null, earnings_volatility: null,
           margin_growth: null, margin_history: null, margin_volatility: null,
           sales_per_employee: null, income_per_employee: null, market_cap_per_employee: null,
           net_margin: null}
        - {security_id: A, sales_growth: 1, sales_history: 0.5, sales_volatility: 0.408248290,
           earnings_growth: 1.6, earnings_history: 0.2, earnings_volatility: 1.070825227,
           margin_growth: 0.2, margin_history: -0.066666667, margin_volatility: 0.188561808,
           sales_per_employee: 0.15, income_per_employee: 0.045, market_cap_per_employee: 2.5,
           net_margin: 0.3}
        - {<<: *missing, security_id: RECOVERING, earnings_growth: 1}
