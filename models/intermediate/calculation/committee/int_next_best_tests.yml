unit_tests:
  - name: successive_decisions_take_successive_reserves
    description: >
      The second decision concerns a stock that is not held, so the third still gets the second
      reserve. The fourth removes the first reserve, and the third reserve cannot trade by then.
      It can again by the fifth.
    model: int_next_best
    given:
      - input: ref('int_target_weights')
        format: csv
        rows: |
          portfolio_id,effective_date,security_id
          P,2020-01-06,A
          P,2020-01-06,B
      - input: ref('int_decisions')
        format: csv
        rows: |
          portfolio_id,review_date,period_id,moment,security_id,decision
          P,2020-01-06,1,1,A,replace
          P,2020-01-06,1,2,UNHELD,replace
          P,2020-01-06,1,3,B,replace
          P,2020-01-06,1,4,R1,replace
          P,2020-01-06,1,5,R2,replace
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
    expect:
      format: csv
      rows: |
        moment,security_id
        1,R1
        2,R2
        3,R2
        4,R4
        5,R3
