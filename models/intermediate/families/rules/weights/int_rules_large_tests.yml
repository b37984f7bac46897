unit_tests:
  - name: the_small_stocks_take_what_the_large_ones_lose
    model: int_rules_large
    given:
      - input: ref('int_rules_large_caps')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,field_number,uncapped_weight,stock_cap
          X,2020-01-31,A,1,0.5,0.5
          X,2020-01-31,B,1,0.375,0.25
          X,2020-01-31,C,1,0.125,0.25
    expect:
      format: csv
      rows: |
        security_id,weight,is_broken
        A,0.5,false
        B,0.25,false
        C,0.25,false
