unit_tests:
  - name: a_gap_carries_the_last_price_adjusted_by_its_actions
    model: int_carried_prices
    given:
      - input: ref('int_price_gaps')
        rows: [{security_id: A, from_day: 10, to_day: 13, last_close: 100}]
      - input: ref('int_action_days')
        rows: [{security_id: A, day_number: 11, open_price: 50}]
      - input: ref('int_actions')
        rows: [{other_security_id: CHILD, day_number: 19, child_price: 14, child_rate: 2, is_first_price_of_child: true}]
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
