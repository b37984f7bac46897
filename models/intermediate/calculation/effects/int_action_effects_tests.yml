unit_tests:
  - name: each_treatment_moves_shares_or_value
    description: >
      A special dividend of 20 on 100, and 1-for-4 rights at 15 on 40, under three policies.
    model: int_action_effects
    given:
      - input: ref('int_periods')
        rows: [{policy: absorbs}, {policy: keeps}, {policy: holds}]
      - input: ref('int_policies')
        format: csv
        rows: |
          policy,special_dividend,rights
          absorbs,divisor,subscribe
          keeps,keep_weight,divisor
          holds,cash,divisor
      - input: ref('int_policy_actions')
        format: csv
        rows: |
          policy,action_type,amount,ratio,payout,price_before,price_after
          absorbs,special_dividend,20,,20,100,80
          absorbs,rights,15,0.25,,40,35
          keeps,special_dividend,20,,20,100,80
          keeps,rights,15,0.25,,40,35
          holds,special_dividend,20,,20,100,80
          holds,rights,15,0.25,,40,35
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

  - name: worked_week_effects_on_one_share
    description: The split doubles a share, the child is held, and the dividend waits as cash.
    model: int_action_effects
    config: {tags: [worked_week]}
    given:
      - input: ref('int_periods')
        format: csv
        rows: |
          policy
          dqm
      - input: ref('int_policies')
        format: csv
        rows: |
          policy,dividend,split,spin_off
          dqm,cash,keep_weight,hold_child
      - input: ref('int_policy_actions')
        format: csv
        rows: |
          policy,security_id,action_type,amount,ratio,other_security_id,payout,price_before,price_after
          dqm,A,split,,2,,,100,50
          dqm,A,spin_off,,0.25,D,10,55,45
          dqm,C,dividend,2,,,2,25,25
    expect:
      format: csv
      rows: |
        security_id,action_type,treatment,share_multiple,absorbed,cash,owed
        A,split,keep_weight,2,0,0,0
        A,spin_off,hold_child,1,0,0,0
        C,dividend,cash,1,0,2,0
