unit_tests:
  - name: market_neutral_ridge_solves_its_equations
    description: 2a + b = 0 and a + 2.5b = -4.
    model: int_market_neutral_ridge_learner
    given:
      - input: ref('int_market_neutral_ridge_equations')
        format: csv
        rows: |
          review_id,row_index,column_index,cell
          1,1,1,2
          1,1,2,1
          1,1,0,0
          1,2,1,1
          1,2,2,2.5
          1,2,0,-4
    expect:
      rows:
        - {signal_number: 1, weight: 1}
        - {signal_number: 2, weight: -2}
