unit_tests:
  - name: valuation_factors_follow_their_formulas
    description: >
      A has an EV of 1250, and 220 shares where 100 split in two: ln(1.1). LOSS has a negative
      yield, more cash than market cap, and no newer share count. BARE has no inputs.
      WRONG reports negative sales and debt, which count as missing.
    model: int_valuation_factors
    given:
      - input: ref('int_factor_inputs')
        rows:
          - {security_id: A, reference_date: 2020-05-13, company_market_cap: 1000, price: 50,
             total_debt: 300, cash: 50, equity: 400, sales: 500, net_income: 90,
             net_income_common: 80, operating_cash_flow: 150, capex: 50, ebit: 110,
             depreciation: 40, forward_eps: 3, shares_outstanding: 220, split_factor: 2}
          - {security_id: LOSS, reference_date: 2020-05-13, company_market_cap: 1000,
             total_debt: 0, cash: 1500, sales: 100, net_income: -20, shares_outstanding: 100,
             split_factor: 1}
          - {security_id: WRONG, company_market_cap: 1000, total_debt: -5, cash: 0, sales: -100,
             ebit: 10, depreciation: 0}
          - {security_id: BARE, reference_date: 2020-05-13}
      - input: ref('int_factor_dates')
        rows:
          - {reference_date: 2020-05-13}
      - input: ref('int_share_counts')
        rows:
          - {security_id: A, known_date: 2019-05-13, superseded_date: 2019-05-14,
             unit_shares: 100}
          - {security_id: A, known_date: 2019-05-14, superseded_date: 9999-12-31,
             unit_shares: 110}
          - {security_id: LOSS, known_date: 2019-01-01, superseded_date: 2020-05-14,
             unit_shares: 100}
    expect:
      rows:
        - &missing
          {security_id: BARE, share_issuance: null, book_yield: null, sales_yield: null,
           earnings_yield: null, fcf_yield: null, ebitda_to_ev: null, sales_to_ev: null,
           forward_earnings_yield: null, size: null}
        - {security_id: A, share_issuance: 0.09531018, book_yield: 0.4, sales_yield: 0.5,
           earnings_yield: 0.08, fcf_yield: 0.1, ebitda_to_ev: 0.12, sales_to_ev: 0.4,
           forward_earnings_yield: 0.06, size: 6.907755279}
        - {<<: *missing, security_id: LOSS, sales_yield: 0.1, earnings_yield: -0.02,
           size: 6.907755279}
        - {<<: *missing, security_id: WRONG, size: 6.907755279}
