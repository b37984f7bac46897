unit_tests:
  - name: actions_walk_in_order_and_false_ones_are_set_aside
    description: >
      A splits 100 to 50, pays a special 10 and takes 1-for-4 rights at 15: (40 + 3.75) / 1.25 = 35.
      B's dividend of 20% is special and its dividend of exactly 10% is not. C's would turn a flat
      day into +100%, D's is the whole price, and E's rights cost more than the stock.
      P spins off half a share of A, which by then is at 40. F's close falls by less than half of its
      dividend of 12%, which so stays regular, and G's by just half.
    model: int_walked_actions
    given:
      - input: ref('int_market_settings')
        rows: [{special_dividend_threshold: 0.1, false_dividend_return: 0.2}]
      - input: ref('int_child_prices_3')
        rows: [{moment: 7, price: 40}]
      - input: ref('int_action_steps')
        format: csv
        rows: |
          security_id,moment,step_number,previous_day,previous_close,close,action_type,amount,ratio,is_first_distribution,other_security_id,child_previous_day,child_previous_close
          A,1,1,9,100,35,split,,2,false,,0,
          A,2,2,9,100,35,special_dividend,10,,true,,0,
          B,3,1,9,100,80,dividend,20,,true,,0,
          B,4,2,9,100,80,dividend,10,,false,,0,
          C,5,1,9,100,100,dividend,50,,true,,0,
          D,6,1,9,100,100,special_dividend,100,,true,,0,
          P,7,1,9,100,80,spin_off,,0.5,false,A,9,100
          A,8,3,9,100,35,rights,15,0.25,false,,0,
          E,9,1,9,100,100,rights,100,0.25,false,,0,
          F,10,1,9,100,94.01,dividend,12,,true,,0,
          G,11,1,9,100,94,dividend,12,,true,,0,
    expect:
      format: csv
      rows: |
        moment,outcome,price_after
        1,applied,50
        2,applied,40
        3,applied,80
        4,regular,80
        5,false_dividend,100
        6,whole_price,100
        7,applied,80
        8,applied,35
        9,worthless,100
        10,doubted,100
        11,applied,88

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

  - name: a_gap_carries_the_last_price_adjusted_by_its_actions
    model: int_carried_prices
    given:
      - input: ref('int_price_gaps')
        rows: [{security_id: A, from_day: 10, to_day: 13, last_close: 100}]
      - input: ref('int_action_days')
        rows: [{security_id: A, day_number: 11, open_price: 50}]
      - input: ref('int_actions')
        rows: [{other_security_id: CHILD, day_number: 19, child_price: 7, is_first_price_of_child: true}]
      - input: ref('int_listings')
        rows: []
      - input: ref('int_horizon')
        rows: [{last_day: 19}]
    expect:
      format: csv
      rows: |
        security_id,day_number,price
        A,10,100
        A,11,50
        A,12,50
        CHILD,19,7
        CHILD,20,7

  - name: a_suspension_lasts_until_its_own_kind_of_end
    model: int_suspensions
    given:
      - input: ref('int_filed_actions')
        format: csv
        rows: |
          security_id,day_number,moment,action_type
          A,10,10,halt
          A,11,11,halt
          A,12,12,bankruptcy
          A,14,14,resume
    expect:
      format: csv
      rows: |
        kind,from_day,to_day
        halt,10,14
        bankruptcy,12,999999
