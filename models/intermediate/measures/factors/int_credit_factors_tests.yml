unit_tests:
  - name: credit_factors_follow_their_formulas
    description: >
      A has EBITDA of 100, up from 50. Its two covers, its leverage and its cost of debt improved,
      its rating stayed and its spread widened: (4 - 1) / 6. LOSS has negative EBITDA and equity.
      CLEAN owes nothing, and its rating fell. LENDER earns more interest than it pays. BARE has no inputs.
    model: int_credit_factors
    given:
      - input: ref('int_factor_inputs')
        rows:
          - {security_id: A, ebit: 80, depreciation: 20, total_debt: 400, equity: 600,
             interest_expense: 25, ebit_1y: 40, depreciation_1y: 10, total_debt_1y: 450,
             equity_1y: 550, interest_expense_1y: 45, credit_rating: 7, credit_rating_1y: 7,
             cds_spread_bp: 120, cds_spread_bp_3m: 100, cds_spread_bp_1y: 90}
          - {security_id: LOSS, ebit: -120, depreciation: 20, total_debt: 300, equity: -500}
          - {security_id: CLEAN, ebit: 80, depreciation: 20, total_debt: 0, interest_expense: 0,
             credit_rating: 3, credit_rating_1y: 2}
          - {security_id: LENDER, ebit: 80, depreciation: 20, total_debt: 400, interest_expense: -25}
          - {security_id: BARE}
    expect:
      rows:
        - &missing
          {security_id: BARE, debt_cover: null, credit_rating: null, debt_to_capital: null,
           cds_spread: null, cost_of_debt: null, interest_cover: null, credit_change: null}
        - {security_id: A, debt_cover: 0.2, credit_rating: 7, debt_to_capital: 0.4,
           cds_spread: 0.014, cost_of_debt: 0.0625, interest_cover: 0.8, credit_change: 0.5}
        - {<<: *missing, security_id: LENDER, debt_cover: 0.2, interest_cover: 1}
        - {<<: *missing, security_id: LOSS, debt_cover: -0.25, debt_to_capital: 1}
        - {<<: *missing, security_id: CLEAN, debt_cover: 1, interest_cover: 1, credit_rating: 3,
           credit_change: -1}
