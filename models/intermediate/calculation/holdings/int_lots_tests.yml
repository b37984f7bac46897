unit_tests:
  - name: worked_week_lots_last_to_the_end_of_their_period
    description: Six lots are bought at a close, and one is born on Wednesday morning.
    model: int_lots
    config: {tags: [worked_week]}
    given:
      - input: ref('int_periods')
        format: csv
        rows: |
          period_id,policy,start_day,end_day,is_pending
          1,dqm,1,4,false
          2,dqm,4,6,false
      - input: ref('int_review_shares')
        format: csv
        rows: |
          period_id,security_id,units
          1,A,5000000
          1,B,5000000
          1,C,10000000
          2,A,3125000
          2,B,6250000
          2,C,10000000
      - input: ref('int_born_lots')
        format: csv
        rows: |
          origin_period_id,period_id,security_id,from_moment,from_day,kind,units
          1,1,D,340000001,3,child,2500000
      - input: ref('int_frozen_scales')
        rows: []
      - input: ref('int_exits')
        rows: []
    expect:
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
