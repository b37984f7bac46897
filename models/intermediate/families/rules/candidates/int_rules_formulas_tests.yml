unit_tests:
  - name: operations_are_worked_out_in_the_order_of_their_depth
    description: >
      x is 1, 3 and missing. Request 8 is coalesce(x, median(x)), in which x waits for a pass. In a
      second batch, 9 is z(x) and 7 is sector == "Energy".
    model: int_rules_formulas
    given:
      - input: ref('int_rules_operands')
        format: csv
        rows: |
          strategy_id,effective_date,operand_id,request_id,slot,first_pass,due,is_leaf,field,listed
          X,2020-01-31,10,1,1,0,1,true,,
          X,2020-01-31,10,2,1,0,2,true,,
          X,2020-01-31,1,2,2,0,2,false,,
          X,2020-01-31,2,8,1,0,0,false,,
          X,2020-01-31,10,3,1,2,3,true,,
          X,2020-01-31,3,9,1,2,0,false,,
          X,2020-01-31,11,7,1,2,0,true,sector,Energy
      - input: ref('int_measure_requests')
        format: csv
        rows: |
          request_id,kind,operation
          1,operation,median
          2,operation,coalesce
          3,operation,z
      - input: ref('int_rules_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,reference_date,class_rank
          X,2020-01-31,A,2020-01-31,1
          X,2020-01-31,B,2020-01-31,1
          X,2020-01-31,C,2020-01-31,1
      - input: ref('int_measure_values')
        format: csv
        rows: |
          request_id,security_id,value
          10,A,1
          10,B,3
          10,OUT,9
      - input: ref('int_field_values')
        format: csv
        rows: |
          field,security_id,value,valid_from,valid_to
          sector,A,Utilities,2000-01-01,2030-01-01
          sector,B,Energy,2000-01-01,2030-01-01
    expect:
      format: csv
      rows: |
        request_id,security_id,value
        7,A,0
        7,B,1
        8,A,1
        8,B,3
        8,C,2
        9,A,-1
        9,B,1
