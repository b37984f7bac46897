unit_tests:
  - name: a_trigger_spares_a_review_and_a_group_has_its_least_cap
    description: >
      No weight is above 60%, so the stock cap does not apply.
    model: int_rules_caps
    given:
      - input: ref('int_rules_units')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,unit_id,reference_date,unit_weight
          X,2020-01-31,A,A,2020-01-31,0.6
          X,2020-01-31,B,B,2020-01-31,0.4
      - input: ref('int_review_rules')
        format: csv
        rows: |
          strategy_id,effective_date,rules_id,plain_stock_cap,caps_when_above
          X,2020-01-31,X,0.5,0.6
      - input: ref('int_measure_requests')
        format: csv
        rows: |
          strategy_id,effective_date,section,item,request_id
          X,2020-01-31,caps,3,1
      - input: ref('int_capped_fields')
        format: csv
        rows: |
          rules_id,item,field_number,field
          X,1,1,sector
      - input: ref('int_rules_formulas')
        format: csv
        rows: |
          request_id,security_id,value
          1,A,0.9
          1,B,0.7
      - input: ref('int_field_values')
        format: csv
        rows: |
          field,security_id,value,valid_from,valid_to
          sector,A,Energy,2000-01-01,2030-01-01
          sector,B,Energy,2000-01-01,2030-01-01
    expect:
      format: csv
      rows: |
        security_id,stock_cap,group_cap,is_over_a_cap
        A,,0.7,true
        B,,0.7,true
