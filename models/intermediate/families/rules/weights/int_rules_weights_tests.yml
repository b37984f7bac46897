unit_tests:
  - name: the_classes_of_a_company_keep_their_proportions
    model: int_rules_weights
    given:
      - input: ref('int_rules_bounds')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,field_number,weight
          X,2020-01-31,A2,1,0.5
      - input: ref('int_rules_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,selection_date,target_count
          X,2020-01-31,2020-01-31,3
      - input: ref('int_review_rules')
        format: csv
        rows: |
          strategy_id,effective_date,rules_id,select_count
          X,2020-01-31,X,3
      - input: ref('int_rules_uncapped')
        format: csv
        rows: |
          strategy_id,effective_date,security_id
          X,2020-01-31,A1
          X,2020-01-31,A2
      - input: ref('int_rules_units')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,unit_id,share_of_unit
          X,2020-01-31,A1,A2,0.25
          X,2020-01-31,A2,A2,0.75
      - {input: "ref('stg_securities')", rows: []}
    expect:
      format: csv
      rows: |
        security_id,weight,company_weight,target_count
        A1,0.125,0.5,3
        A2,0.375,0.5,3
