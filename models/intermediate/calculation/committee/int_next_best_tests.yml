unit_tests:
  - name: successive_decisions_take_successive_reserves
    description: >
      The second decision concerns a stock that is not held, so the third still gets the second
      reserve. The fourth removes the first reserve, and the third reserve cannot trade by then. It
      can again by the fifth. C has been delisted before the sixth, which so uses up none.
    model: int_next_best
    given:
      - input: ref('int_available_reserves')
        format: csv
        rows: |
          period_id,moment,security_id,reserve_rank
          1,1,R1,1
          1,1,R2,2
          1,2,R1,1
          1,2,R2,2
          1,3,R1,1
          1,3,R2,2
          1,3,R3,3
          1,4,R2,2
          1,4,R4,4
          1,5,R3,3
          1,5,R5,5
          1,6,R3,3
          1,6,R4,4
          1,6,R5,5
          1,7,R4,4
          1,7,R5,5
      - input: ref('int_periods')
        format: csv
        rows: |
          period_id,portfolio_id,effective_date,weight_day,start_day
          1,P,2020-01-31,1,1
      - input: ref('int_target_weights')
        format: csv
        rows: |
          portfolio_id,effective_date,security_id
          P,2020-01-31,A
          P,2020-01-31,B
          P,2020-01-31,C
      - {input: "ref('int_policies')", rows: []}
      - {input: "ref('int_actions')", rows: []}
      - input: ref('int_decisions')
        format: csv
        rows: |
          portfolio_id,period_id,day_number,moment,security_id
          P,1,9,1,A
          P,1,9,2,UNHELD
          P,1,9,3,B
          P,1,9,4,R1
          P,1,9,5,R2
          P,1,9,6,C
          P,1,9,7,R3
      - input: ref('int_market_exits')
        format: sql
        rows: |
          select 'P' as portfolio_id, 'C' as security_id, 5 as day_number,
              99 as quoted_again_day, 5 as reinstated_day
    expect:
      format: csv
      rows: |
        moment,security_id
        1,R1
        2,R2
        3,R2
        4,R4
        5,R3
        6,R5
        7,R5
