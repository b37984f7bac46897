unit_tests:
  - name: each_treatment_moves_shares_or_value
    description: >
      A special dividend of 20 on 100, and 1-for-4 rights at 15 on 40, under three policies.
    model: int_action_effects
    given:
      - input: ref('int_periods')
        rows: [{policy: absorbs}, {policy: keeps}, {policy: holds}]
      - input: ref('policies')
        format: csv
        rows: |
          policy,special_dividend,rights
          absorbs,divisor,subscribe
          keeps,keep_weight,divisor
          holds,cash,divisor
      - input: ref('int_actions')
        format: csv
        rows: |
          action_type,amount,ratio,payout,price_before,price_after
          special_dividend,20,,20,100,80
          rights,15,0.25,,40,35
    expect:
      format: csv
      rows: |
        policy,action_type,share_multiple,absorbed,cash
        absorbs,special_dividend,1,-20,0
        absorbs,rights,1.25,3.75,0
        keeps,special_dividend,1.25,0,0
        keeps,rights,1,-5,0
        holds,special_dividend,1,0,20
        holds,rights,1,-5,0

  - name: a_dropped_members_weight_is_spread_and_a_split_multiplies_shares
    description: Half the weight is dropped, so A and B each get 500 million; B then splits in two.
    model: int_review_shares
    given:
      - input: ref('int_periods')
        rows: [{period_id: 1, portfolio_id: P, effective_date: 2020-01-06, start_day: 5}]
      - input: ref('int_target_weights')
        format: csv
        rows: |
          portfolio_id,effective_date,weight_day,security_id,weight
          P,2020-01-06,2,A,0.25
          P,2020-01-06,2,B,0.25
          P,2020-01-06,2,C,0.5
      - input: ref('int_member_changes')
        rows:
          - {period_id: 1, security_id: B, share_multiple: 2}
          - {period_id: 1, security_id: C, share_multiple: 1, dropped_for: merger}
      - input: ref('int_daily_returns')
        format: csv
        rows: |
          security_id,day_number,price
          A,2,100
          B,2,50
          C,2,10
      - input: ref('int_share_factors')
        rows: []
    expect:
      format: csv
      rows: |
        security_id,units
        A,5000000
        B,20000000
        C,0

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
