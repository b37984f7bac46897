unit_tests:
  - name: one_measure_is_z_scored_only_for_a_tilt
    model: int_rules_z_scored
    given:
      - input: ref('int_definition_steps')
        format: csv
        rows: |
          strategy_id,section,step_number,measure
          X,score,501,m
          X,weight,301,score_tilt
          Y,score,501,m
      - input: ref('int_definitions')
        format: csv
        rows: |
          strategy_id,score_combine
          X,z
          Y,z
      - input: ref('int_measure_requests')
        format: csv
        rows: |
          strategy_id,effective_date,step_number,request_id
          X,2020-01-31,501,1
          Y,2020-01-31,501,1
      - input: ref('int_rules_ranks')
        format: csv
        rows: |
          strategy_id,effective_date,security_id
          X,2020-01-31,A
          Y,2020-01-31,A
      - input: ref('int_rules_measures')
        format: csv
        rows: |
          request_id,security_id,value
          1,A,5
    expect:
      format: csv
      rows: |
        strategy_id,security_id,value
        X,A,5
