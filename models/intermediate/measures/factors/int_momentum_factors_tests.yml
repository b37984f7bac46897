unit_tests:
  - name: momentum_factors_follow_their_formulas
    description: >
      The week of A is 1.1 x 0.5 x 2, and its fundamentals grow by 0.2 on average. NEW has four
      daily returns. BARE has no inputs.
    model: int_momentum_factors
    given:
      - input: ref('int_factor_dates')
        rows:
          - {reference_date: 2020-05-13, reference_day: 6}
      - input: ref('int_factor_inputs')
        rows:
          - {reference_date: 2020-05-13, security_id: A}
          - {reference_date: 2020-05-13, security_id: NEW}
          - {reference_date: 2020-05-13, security_id: BARE}
      - input: ref('int_daily_returns')
        rows:
          - {security_id: A, day_number: 1, total_return: 9}
          - {security_id: A, day_number: 2, total_return: 0.1}
          - {security_id: A, day_number: 3, total_return: -0.5}
          - {security_id: A, day_number: 4, total_return: 1}
          - {security_id: A, day_number: 5, total_return: 0}
          - {security_id: A, day_number: 6, total_return: 0}
          - {security_id: A, day_number: 7, total_return: 9}
          - {security_id: NEW, day_number: 3, total_return: 0.1}
          - {security_id: NEW, day_number: 4, total_return: 0.1}
          - {security_id: NEW, day_number: 5, total_return: 0.1}
          - {security_id: NEW, day_number: 6, total_return: 0.1}
      - input: ref('int_income_statement_factors')
        rows:
          - {security_id: A, reference_date: 2020-05-13, sales_growth: 0.1, earnings_growth: 0.4}
          - {security_id: NEW, reference_date: 2020-05-13}
          - {security_id: BARE, reference_date: 2020-05-13}
      - input: ref('int_balance_sheet_factors')
        rows:
          - {security_id: A, reference_date: 2020-05-13, asset_growth: 0.1}
      - input: ref('int_risk_factors')
        rows:
          - {security_id: A, reference_date: 2020-05-13, volatility: 0.4}
      - input: ref('int_trailing_returns')
        rows:
          - {security_id: A, reference_date: 2020-05-13, price_return_12m: 0.45,
             total_return_12m: 0.5, total_return_6m: 0.1, total_return_1m: 0.25}
    expect:
      rows:
        - &missing
          {security_id: BARE, price_return_12m: null, excess_momentum: null, return_1w: null,
           return_1m: null, momentum_6_1: null, momentum_12_1: null,
           risk_adjusted_momentum: null}
        - {security_id: A, price_return_12m: 0.45, excess_momentum: 0.25, return_1w: 0.1,
           return_1m: 0.25, momentum_6_1: -0.12, momentum_12_1: 0.2, risk_adjusted_momentum: 0.5}
        - {<<: *missing, security_id: NEW}
