unit_tests:
  - name: a_part_takes_the_place_of_its_selection
    model: int_rules_members
    given:
      - input: ref('int_rules_selected')
        format: csv
        rows: |
          strategy_id,security_id
          X,A
          Y,A
      - input: ref('int_definitions')
        format: csv
        rows: |
          strategy_id,has_part
          X,false
          Y,true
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
