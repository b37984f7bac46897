unit_tests:
  - name: formulas_stand_beside_measures
    model: int_rules_measures
    given:
      - input: ref('int_measure_values')
        format: csv
        rows: |
          request_id,value
          1,5
      - input: ref('int_rules_formulas')
        format: csv
        rows: |
          request_id,value
          2,6
    expect:
      format: csv
      rows: |
        request_id,value
        1,5
        2,6
