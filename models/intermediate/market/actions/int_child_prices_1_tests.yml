unit_tests:
  - name: a_child_is_priced_after_its_own_earlier_actions
    description: A closed at 100 and splits in two before P spins it off.
    model: int_child_prices_1
    given:
      - input: ref('int_market_settings')
        rows: [{special_dividend_threshold: 0.1, false_dividend_return: 0.2}]
      - input: ref('int_action_steps')
        format: csv
        rows: |
          security_id,moment,step_number,previous_day,previous_close,action_type,ratio,other_security_id,child_previous_day,child_previous_close
          A,1,1,9,100,split,2,,0,
          P,2,1,9,100,spin_off,0.5,A,9,100
    expect:
      rows: [{moment: 2, price: 50}]
