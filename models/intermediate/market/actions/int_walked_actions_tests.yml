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
