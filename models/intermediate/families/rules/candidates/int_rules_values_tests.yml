unit_tests:
  - name: a_step_fails_on_its_bound_its_list_or_a_missing_value
    model: int_rules_values
    given:
      - input: ref('int_definition_items')
        format: sql
        rows: |
          select 'X' as rules_id, 'screens' as section, 2 as item, 'not_in' as parameter,
              'Energy' as value
      - input: ref('int_rules_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,reference_date
          X,2020-01-31,A,2020-01-31
          X,2020-01-31,B,2020-01-31
          X,2020-01-31,C,2020-01-31
      - input: ref('int_measure_requests')
        format: csv
        rows: |
          strategy_id,effective_date,rules_id,section,item,step_number,request_id,kind,field,minimum,passes_missing,is_not_in,needs_size
          X,2020-01-31,X,screens,1,101,1,formula,,2,true,false,false
          X,2020-01-31,X,screens,2,102,2,field,sector,,false,true,false
          X,2020-01-31,X,weight,1,301,1,formula,,,false,false,true
      - input: ref('int_rules_measures')
        format: csv
        rows: |
          request_id,security_id,value,steady_value
          1,A,2,2
          1,B,1e-15,0
      - input: ref('int_named_securities')
        format: sql
        rows: |
          select 'Y' as rules_id, 'A' as security_id, 1e0 as fixed_weight
      - input: ref('int_field_values')
        format: csv
        rows: |
          field,security_id,value,valid_from,valid_to
          sector,A,Energy,2000-01-01,2030-01-01
          sector,B,Utilities,2000-01-01,2030-01-01
    expect:
      format: csv
      rows: |
        step_number,security_id,is_failed
        101,A,false
        101,B,true
        101,C,false
        102,A,true
        102,B,false
        102,C,true
        301,A,false
        301,B,true
        301,C,true
