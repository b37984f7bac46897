unit_tests:
  - name: worked_week_split_doubles_the_multiplier
    description: Only the split multiplies shares, so only A has rows.
    model: int_share_factors
    config: {tags: [worked_week]}
    given:
      - input: ref('int_action_effects')
        format: csv
        rows: |
          policy,security_id,day_number,moment,share_multiple
          dqm,A,2,210000001,2
          dqm,A,3,340000001,1
          dqm,C,4,480000001,1
    expect:
      format: csv
      rows: |
        policy,security_id,from_moment,to_moment,from_day,to_day,factor
        dqm,A,0,210000001,0,2,1
        dqm,A,210000001,99999990000000,2,999999,2
