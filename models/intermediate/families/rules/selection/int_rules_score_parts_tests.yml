unit_tests:
  - name: several_measures_become_z_scores_among_those_still_in
    model: int_rules_score_parts
    given:
      - input: ref('int_rules_values')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,section,step_number,direction,value
          X,2020-01-31,A,score,501,1,1
          X,2020-01-31,B,score,501,1,3
          X,2020-01-31,C,score,501,1,100
          X,2020-01-31,A,score,502,-1,10
          X,2020-01-31,B,score,502,-1,20
      - input: ref('int_review_rules')
        format: csv
        rows: |
          strategy_id,effective_date,score_count,score_combine
          X,2020-01-31,2,z
      - input: ref('int_rules_screens')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,failed_step
          X,2020-01-31,C,502
    expect:
      format: csv
      rows: |
        step_number,security_id,part
        501,A,-1
        501,B,1
        502,A,1
        502,B,-1
