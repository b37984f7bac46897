unit_tests:
  - name: strataquant_equal_within_a_quintile
    description: >
      Two stocks halve their quintile's weight; a stock below the cut gets none.
    model: int_strataquant_weights
    given:
      - input: ref('int_strataquant_selection')
        format: csv
        rows: |
          portfolio_id,effective_date,security_id,sector_rank
          EN,2020-01-06,A,1
          EN,2020-01-06,B,2
          EN,2020-01-06,C,3
          EN,2020-01-06,D,4
      - input: ref('int_strataquant_quintiles')
        format: csv
        rows: |
          portfolio_id,effective_date,first_rank,last_rank,stock_count,quintile_weight
          EN,2020-01-06,1,1,1,0.75
          EN,2020-01-06,2,3,2,0.25
    expect:
      format: csv
      rows: |
        security_id,weight
        A,0.75
        B,0.125
        C,0.125
