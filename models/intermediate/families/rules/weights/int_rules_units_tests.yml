unit_tests:
  - name: a_company_is_named_for_its_heaviest_class
    model: int_rules_units
    given:
      - input: ref('int_rules_uncapped')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,reference_date,uncapped_weight
          X,2020-01-31,A1,2020-01-31,0.125
          X,2020-01-31,A2,2020-01-31,0.375
          X,2020-01-31,B,2020-01-31,0.5
      - input: ref('int_review_rules')
        format: csv
        rows: |
          strategy_id,effective_date,rules_id,has_caps,caps_by
          X,2020-01-31,X,true,company
      - input: ref('stg_securities')
        format: csv
        rows: |
          security_id,company_id,valid_from,valid_to
          A1,A,2000-01-01,2030-01-01
          A2,A,2000-01-01,2030-01-01
    expect:
      format: csv
      rows: |
        security_id,unit_id,share_of_unit,unit_weight
        A1,A2,0.25,0.5
        A2,A2,0.75,0.5
        B,B,1,0.5
