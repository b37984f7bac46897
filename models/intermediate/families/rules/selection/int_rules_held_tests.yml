unit_tests:
  - name: a_fixed_review_holds_what_it_was_fixed_with
    model: int_rules_held
    given:
      - input: ref('int_rules_members')
        format: csv
        rows: |
          strategy_id,effective_date,security_id
          X,2020-01-31,A
          X,2020-02-28,A
      - input: ref('int_rules_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,is_fixed
          X,2020-01-31,false
          X,2020-02-28,true
      - input: ref('int_fixed_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,security_id
          X,2020-02-28,F
    expect:
      format: csv
      rows: |
        effective_date,security_id
        2020-01-31,A
        2020-02-28,F
