unit_tests:
  - name: large_weights_are_kept_from_the_top_or_scaled
    description: >
      X keeps A and caps the others. Y halves both large weights, and C may not pass the lesser.
    model: int_rules_large_caps
    given:
      - input: ref('int_rules_caps')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,field_number,uncapped_weight
          X,2020-01-31,A,1,0.5
          X,2020-01-31,B,1,0.375
          X,2020-01-31,C,1,0.125
          Y,2020-01-31,A,1,0.5
          Y,2020-01-31,B,1,0.375
          Y,2020-01-31,C,1,0.125
      - input: ref('int_review_rules')
        format: csv
        rows: |
          strategy_id,effective_date,rules_id,caps_large_above,caps_large_total,caps_large_method
          X,2020-01-31,X,0.25,0.6,keep
          Y,2020-01-31,Y,0.25,0.4375,scale
      - {input: "ref('int_rules_capped')", rows: []}
    expect:
      format: csv
      rows: |
        strategy_id,security_id,stock_cap
        X,A,0.5
        X,B,0.25
        X,C,0.25
        Y,A,0.25
        Y,B,0.1875
        Y,C,0.1875
