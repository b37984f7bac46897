unit_tests:
  - name: a_part_takes_the_selection_of_its_parent_as_it_was_fixed
    model: int_rules_choices
    given:
      - input: ref('int_review_rules')
        format: csv
        rows: |
          strategy_id,effective_date,follows
          X,2020-01-31,
          X,2020-02-28,
          Y,2020-01-31,X
          Y,2020-02-28,X
      - input: ref('int_rules_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,is_fixed
          X,2020-01-31,true
          X,2020-02-28,false
      - input: ref('int_rules_selected')
        format: csv
        rows: |
          strategy_id,effective_date,security_id
          X,2020-01-31,A
          X,2020-02-28,B
          Y,2020-01-31,A
          Y,2020-02-28,OWN
      - input: ref('int_fixed_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,security_id
          X,2020-01-31,F
    expect:
      format: csv
      rows: |
        strategy_id,effective_date,security_id
        X,2020-01-31,A
        X,2020-02-28,B
        Y,2020-01-31,F
        Y,2020-02-28,B
