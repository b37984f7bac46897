unit_tests:
  - name: the_last_stage_gives_the_weight_and_the_bound
    model: int_rules_bounds
    given:
      - input: ref('int_rules_caps')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,field_number,stock_cap
          X,2020-01-31,A,1,0.5
          X,2020-01-31,B,1,0.5
      - input: ref('int_rules_capped')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,field_number,weight,bound_by
          X,2020-01-31,A,1,0.5,stock
          X,2020-01-31,B,1,0.4,
      - input: ref('int_rules_large')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,field_number,weight,stock_cap,bound_by
          X,2020-01-31,A,1,0.5,0.5,stock
          X,2020-01-31,B,1,0.25,0.25,stock
      - {input: "ref('int_rules_grown')", rows: []}
    expect:
      format: csv
      rows: |
        security_id,weight,stock_cap,bound_by
        A,0.5,0.5,stock
        B,0.25,0.25,large
