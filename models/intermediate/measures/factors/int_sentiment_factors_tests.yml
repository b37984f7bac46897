unit_tests:
  - name: sentiment_factors_follow_their_formulas
    description: >
      A trades 20 shares a day and has 100 of its 400 floating shares sold short. IDLE does not
      trade. BARE has no inputs.
    model: int_sentiment_factors
    given:
      - input: ref('int_factor_inputs')
        rows:
          - {security_id: A, price: 50, turnover_60d: 1000, shares_outstanding: 500,
             float_factor: 0.8, short_interest_shares: 100, analyst_rating: 2,
             analyst_rating_3m: 2.5, target_price: 60, target_price_3m: 40, forward_eps: 3,
             forward_eps_3m: 4, forward_operating_cash_flow: 1500,
             forward_operating_cash_flow_3m: 1000, company_market_cap: 50000}
          - {security_id: IDLE, price: 50, turnover_60d: 0, short_interest_shares: 100,
             analyst_rating: 4, target_price: 0}
          - {security_id: BARE}
    expect:
      rows:
        - &missing
          {security_id: BARE, analyst_rating: null, short_interest_days: null,
           short_interest_to_float: null, rating_change: null, target_upside: null,
           target_revision: null, eps_revision: null, cash_flow_revision: null}
        - {security_id: A, analyst_rating: 2, short_interest_days: 5,
           short_interest_to_float: 0.25, rating_change: 0.5, target_upside: 0.2,
           target_revision: 0.4, eps_revision: -0.02, cash_flow_revision: 0.01}
        - {<<: *missing, security_id: IDLE, analyst_rating: 4}
