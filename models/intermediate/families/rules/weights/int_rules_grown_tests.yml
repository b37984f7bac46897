unit_tests:
  - name: the_large_stocks_grow_when_the_others_are_full
    model: int_rules_grown
    given:
      - input: ref('int_rules_large')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,field_number,weight,is_broken
          X,2020-01-31,A,1,0.5,true
          X,2020-01-31,B,1,0.25,true
          X,2020-01-31,C,1,0.25,true
      - input: ref('int_rules_large_caps')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,field_number,kept_weight,stock_cap,own_cap,is_scaled
          X,2020-01-31,A,1,0.5,0.5,0.8,false
          X,2020-01-31,B,1,,0.125,0.8,false
          X,2020-01-31,C,1,,0.125,0.8,false
    expect:
      format: csv
      rows: |
        security_id,weight
        A,0.75
        B,0.125
        C,0.125
