unit_tests:
  - name: strataquant_factor_ranks
    description: >
      Higher is better and equal values share a rank, even when they differ in the twelfth
      decimal. Missing values all rank last. Every stock is tied on 6-month appreciation.
    model: int_strataquant_factor_ranks
    given:
      - input: ref('int_strataquant_universe')
        format: csv
        rows: |
          strategy_id,effective_date,reference_date,security_id
          s,2020-01-06,2019-12-31,A
          s,2020-01-06,2019-12-31,B
          s,2020-01-06,2019-12-31,C
          s,2020-01-06,2019-12-31,D
      - input: ref('strataquant_factors')
        format: csv
        rows: |
          factor
          price_return_3m
          price_return_6m
          price_return_12m
          book_yield
      - input: ref('int_strataquant_ratios')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,factor,value
          s,2020-01-06,A,book_yield,-0.5
          s,2020-01-06,B,book_yield,0.25
      - input: ref('int_trailing_returns')
        format: csv
        rows: |
          reference_date,security_id,month_end_return_3m,month_end_return_6m,month_end_return_12m
          2019-12-31,A,0.1,0,0.1
          2019-12-31,B,0.100000000001,0,0.2
          2019-12-31,C,0.3,0,0.3
          2019-12-31,D,-0.2,0,
    expect:
      format: csv
      rows: |
        factor,security_id,factor_rank
        price_return_3m,A,2
        price_return_3m,B,2
        price_return_3m,C,1
        price_return_3m,D,4
        price_return_6m,A,1
        price_return_6m,B,1
        price_return_6m,C,1
        price_return_6m,D,1
        price_return_12m,A,3
        price_return_12m,B,2
        price_return_12m,C,1
        price_return_12m,D,4
        book_yield,A,2
        book_yield,B,1
        book_yield,C,4
        book_yield,D,4
