unit_tests:
  - name: risk_factors_follow_their_formulas
    description: >
      A has a variance of 0.0007, of which beta squared times the 0.0001 of the market leaves
      0.0003: the roots of 0.1764 and 0.0756 a year. NEW lacks one day, and the market of CALM never
      moves. BARE has no inputs.
    model: int_risk_factors
    given:
      - input: ref('int_factor_inputs')
        rows:
          - {security_id: A, reference_date: 2020-05-13, days_in_year: 252}
          - {security_id: NEW, reference_date: 2020-05-13, days_in_year: 252}
          - {security_id: CALM, reference_date: 2020-05-13, days_in_year: 252}
          - {security_id: BARE, reference_date: 2020-05-13}
      - input: ref('int_return_moments')
        rows:
          - {security_id: A, reference_date: 2020-05-13, day_count: 126, mean_stock: 0.02,
             mean_market: 0.01, mean_stock_squared: 0.0011, mean_market_squared: 0.0002,
             mean_product: 0.0004}
          - {security_id: NEW, reference_date: 2020-05-13, day_count: 125, mean_stock: 0.02,
             mean_market: 0.01, mean_stock_squared: 0.0011, mean_market_squared: 0.0002,
             mean_product: 0.0004}
          - {security_id: CALM, reference_date: 2020-05-13, day_count: 251, mean_stock: 0,
             mean_market: 0, mean_stock_squared: 0.0007, mean_market_squared: 0, mean_product: 0}
    expect:
      rows:
        - &missing
          {security_id: BARE, beta: null, volatility: null, idiosyncratic_volatility: null}
        - {security_id: A, beta: 2, volatility: 0.42, idiosyncratic_volatility: 0.274954542}
        - {<<: *missing, security_id: NEW}
        - {<<: *missing, security_id: CALM, volatility: 0.42}
