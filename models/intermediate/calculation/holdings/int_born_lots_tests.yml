unit_tests:
  - name: worked_week_child_is_born
    description: 5 million units of A x 0.5 give 2.5 million of D, in the first period alone.
    model: int_born_lots
    config: {tags: [worked_week]}
    given:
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
      - input: ref('int_links')
        format: csv
        rows: |
          period_id,security_id,moment,kind,to_period_id,to_security_id,unit_ratio,previous_exit_moment
          1,A,340000001,child,1,D,0.5,0
    expect:
      format: csv
      rows: |
        origin_period_id,period_id,security_id,from_moment,from_day,kind,units
        1,1,D,340000001,3,child,2500000
