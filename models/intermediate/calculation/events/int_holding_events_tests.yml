unit_tests:
  - name: worked_week_events_in_dollars
    description: >
      Each action meets the shares held just before it. Thursday's new lots miss the dividend.
    model: int_holding_events
    config: {tags: [worked_week]}
    given:
      - input: ref('int_lots')
        format: csv
        rows: |
          period_id,policy,security_id,from_moment,to_moment,first_day,last_day,units
          1,dqm,A,190000000,490000000,1,4,5000000
          1,dqm,B,190000000,490000000,1,4,5000000
          1,dqm,C,190000000,490000000,1,4,10000000
          1,dqm,D,340000001,490000000,3,4,2500000
          2,dqm,A,490000000,690000000,4,6,3125000
          2,dqm,B,490000000,690000000,4,6,6250000
          2,dqm,C,490000000,690000000,4,6,10000000
      - input: ref('int_action_effects')
        format: csv
        rows: |
          policy,security_id,day_number,moment,action_type,treatment,absorbed,cash,owed
          dqm,A,2,210000001,split,keep_weight,0,0,0
          dqm,A,3,340000001,spin_off,hold_child,0,0,0
          dqm,C,4,480000001,dividend,cash,0,2,0
      - input: ref('int_share_factors')
        format: csv
        rows: |
          policy,security_id,from_moment,to_moment,factor
          dqm,A,0,210000001,1
          dqm,A,210000001,99999990000000,2
      - input: ref('int_daily_values')
        format: csv
        rows: |
          period_id,day_number,market_value
          1,1,1000000000
          1,2,1050000000
          1,3,1125000000
          1,4,1230000000
          2,4,1000000000
          2,5,1025000000
          2,6,1025000000
      - input: ref('int_exits')
        rows: []
      - input: ref('int_links')
        rows: []
    expect:
      format: csv
      rows: |
        period_id,day_number,security_id,cause,shares,premium,absorbed,cash,owed
        1,2,A,split,5000000,0,0,0,0
        1,3,A,spin_off,10000000,0,0,0,0
        1,4,C,dividend,10000000,0,0,20000000,0
