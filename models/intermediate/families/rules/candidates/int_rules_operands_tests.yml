unit_tests:
  - name: each_operand_is_linked_to_the_request_that_gives_it
    description: >
      The formula is z(x, by=sector). Its absent `where` has no row.
    model: int_rules_operands
    given:
      - input: ref('int_measure_requests')
        format: csv
        rows: |
          strategy_id,effective_date,section,item,request_id,depth,operands
          X,2020-01-31,operations,1,10,0,
          X,2020-01-31,operations,2,20,0,
          X,2020-01-31,operations,3,30,1,1 0 2
          X,2020-01-31,measures,1,40,,3
      - input: ref('int_rules_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id
          X,2020-01-31,A
      - input: ref('int_review_rules')
        format: csv
        rows: |
          strategy_id,effective_date
          X,2020-01-31
    expect:
      format: csv
      rows: |
        request_id,slot,operand_id,due,is_leaf
        30,1,10,1,true
        30,3,20,1,true
        40,1,30,0,false
