unit_tests:
  - name: each_field_has_its_turn
    description: >
      The first field holds. In the second, A and B are one group of 87.5% under a cap of 50%.
    model: int_rules_capped
    given:
      - input: ref('int_rules_caps')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,uncapped_weight,field_number,group_value,group_cap,is_over_a_cap
          X,2020-01-31,A,0.4375,1,a,0.9,true
          X,2020-01-31,B,0.4375,1,b,0.9,true
          X,2020-01-31,C,0.125,1,c,0.9,true
          X,2020-01-31,A,0.4375,2,x,0.5,true
          X,2020-01-31,B,0.4375,2,x,0.5,true
          X,2020-01-31,C,0.125,2,y,0.5,true
    expect:
      format: csv
      rows: |
        field_number,security_id,weight
        1,A,0.25
        1,B,0.25
        1,C,0.5
        2,A,0.25
        2,B,0.25
        2,C,0.5
