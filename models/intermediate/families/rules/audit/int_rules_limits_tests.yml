unit_tests:
  - name: a_stock_that_was_fixed_in_is_under_the_plain_caps
    model: int_rules_limits
    given:
      - input: ref('int_rules_held')
        format: csv
        rows: |
          strategy_id,effective_date,security_id
          X,2020-01-31,A
          X,2020-01-31,F
      - input: ref('int_rules_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,reference_date
          X,2020-01-31,2020-01-31
      - {input: "ref('int_rules_units')", rows: []}
      - input: ref('int_review_rules')
        format: csv
        rows: |
          strategy_id,effective_date,rules_id,has_caps,plain_stock_cap,caps_large_total,caps_large_when_total
          X,2020-01-31,X,true,0.05,0.4,0.48
      - {input: "ref('int_capped_fields')", rows: []}
      - input: ref('int_rules_caps')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,field_number,stock_cap
          X,2020-01-31,A,1,0.03
      - {input: "ref('int_field_values')", rows: []}
    expect:
      format: csv
      rows: |
        security_id,stock_cap,large_total
        A,0.03,0.48
        F,0.05,0.48
