unit_tests:
  - name: a_group_has_the_float_cap_of_one_class_of_each_company
    model: int_rules_neutral
    given:
      - input: ref('int_rules_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,reference_date,class_rank
          X,2020-01-31,A,2020-01-31,1
          X,2020-01-31,A2,2020-01-31,2
          X,2020-01-31,B,2020-01-31,1
          X,2020-01-31,C,2020-01-31,1
      - input: ref('int_measure_requests')
        format: csv
        rows: |
          strategy_id,effective_date,section,request_id,field
          X,2020-01-31,neutral,1,sector
      - input: ref('int_review_rules')
        format: csv
        rows: |
          strategy_id,effective_date,rules_id,universe_share_classes
          X,2020-01-31,X,most_liquid
      - input: ref('int_measure_values')
        format: csv
        rows: |
          request_id,security_id,value
          1,A,10
          1,A2,5
          1,B,20
      - input: ref('int_field_values')
        format: csv
        rows: |
          field,security_id,value,valid_from,valid_to
          sector,A,Energy,2000-01-01,2030-01-01
          sector,A2,Energy,2000-01-01,2030-01-01
          sector,B,Energy,2000-01-01,2030-01-01
    expect:
      format: csv
      rows: |
        security_id,group_float_cap
        A,30
        A2,30
        B,30
        C,0
