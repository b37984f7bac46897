unit_tests:
  - name: one_measure_is_z_scored_only_for_a_tilt
    model: int_rules_z_scored
    given:
      - input: ref('int_measure_requests')
        format: csv
        rows: |
          strategy_id,effective_date,rules_id,section,request_id
          X,2020-01-31,X,score,1
          Y,2020-01-31,Y,score,1
      - input: ref('int_definitions')
        format: csv
        rows: |
          rules_id,score_count,score_combine,has_tilt
          X,1,z,true
          Y,1,z,false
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
