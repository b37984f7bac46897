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
