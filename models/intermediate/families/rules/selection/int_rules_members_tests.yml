unit_tests:
  - name: a_part_takes_the_place_of_its_selection
    model: int_rules_members
    given:
      - input: ref('int_rules_selected')
        format: csv
        rows: |
          strategy_id,effective_date,security_id
          X,2020-01-31,A
          Y,2020-01-31,A
      - input: ref('int_rules_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,has_part
          X,2020-01-31,false
          Y,2020-01-31,true
      - input: ref('int_rules_parts')
        format: csv
        rows: |
          strategy_id,security_id
          Y,B
    expect:
      format: csv
      rows: |
        strategy_id,security_id
        X,A
        Y,B
