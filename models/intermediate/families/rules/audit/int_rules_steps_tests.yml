unit_tests:
  - name: a_count_shows_the_last_value_that_it_kept
    model: int_rules_steps
    given:
      - input: ref('int_rules_held')
        format: csv
        rows: |
          strategy_id,effective_date,security_id
          X,2020-01-31,A
      - input: ref('int_rules_audit')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,is_eligible,failed_step,failed_rule
          X,2020-01-31,A,true,,
          X,2020-01-31,B,true,101,screen_1
      - input: ref('int_rules_values')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,section,step_number,steady_value,direction,top_count,is_failed
          X,2020-01-31,A,screens,101,9,1,1,false
          X,2020-01-31,B,screens,101,4,1,1,false
      - {input: "ref('int_rules_score_parts')", rows: []}
      - {input: "ref('int_rules_reviews')", rows: []}
      - {input: "ref('int_rules_ranks')", rows: []}
      - {input: "ref('int_rules_coverage')", rows: []}
      - input: ref('int_measure_requests')
        format: csv
        rows: |
          strategy_id,effective_date,section,measure,request_id
          X,2020-01-31,measures,f,1
      - input: ref('int_rules_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id
          X,2020-01-31,A
          X,2020-01-31,B
      - input: ref('int_rules_formulas')
        format: csv
        rows: |
          request_id,security_id,steady_value
          1,A,2
      - {input: "ref('int_rules_units')", rows: []}
      - {input: "ref('int_rules_bounds')", rows: []}
      - {input: "ref('int_rules_neutral')", rows: []}
      - {input: "ref('int_rules_weights')", rows: []}
    expect:
      format: csv
      rows: |
        security_id,rule,value,comparison,threshold
        A,screen_1,9,>=,9
        B,screen_1,4,>=,9
        A,formula_f,2,,
        B,formula_f,,,
