unit_tests:
  - name: worked_week_spin_off_links_parent_to_child
    description: A unit of A is two shares, so it gives 2 x 0.25 units of D.
    model: int_possible_links
    config: {tags: [worked_week]}
    given:
      - input: ref('int_periods')
        format: csv
        rows: |
          period_id,policy,start_day,end_day
          1,dqm,1,4
          2,dqm,4,6
      - input: ref('int_exits')
        rows: []
      - input: ref('int_suspensions')
        rows: []
      - input: ref('int_policies')
        format: csv
        rows: |
          policy,halt
          dqm,carry
      - input: ref('int_action_effects')
        format: csv
        rows: |
          policy,security_id,day_number,moment,treatment,other_security_id,ratio
          dqm,A,2,210000001,keep_weight,,2
          dqm,A,3,340000001,hold_child,D,0.25
          dqm,C,4,480000001,cash,,
      - input: ref('int_share_factors')
        format: csv
        rows: |
          policy,security_id,from_moment,to_moment,factor
          dqm,A,0,210000001,1
          dqm,A,210000001,99999990000000,2
    expect:
      format: csv
      rows: |
        period_id,security_id,moment,kind,to_period_id,to_security_id,unit_ratio,previous_exit_moment
        1,A,340000001,child,1,D,0.5,0
