unit_tests:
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
      - input: ref('int_converted_prices')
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

  - name: worked_week_reviews_buy_units
    description: >
      After the split, 375 million / 60 = 6.25 million shares of A are half as many units.
    model: int_review_shares
    config: {tags: [worked_week]}
    given:
      - input: ref('int_periods')
        format: csv
        rows: |
          period_id,portfolio_id,policy,effective_date,start_day
          1,P,dqm,2024-03-04,1
          2,P,dqm,2024-03-07,4
      - input: ref('int_target_weights')
        format: csv
        rows: |
          portfolio_id,effective_date,weight_day,security_id,weight
          P,2024-03-04,1,A,0.5
          P,2024-03-04,1,B,0.25
          P,2024-03-04,1,C,0.25
          P,2024-03-07,4,A,0.375
          P,2024-03-07,4,B,0.375
          P,2024-03-07,4,C,0.25
      - input: ref('int_member_changes')
        rows: []
      - input: ref('int_converted_prices')
        format: csv
        rows: |
          security_id,day_number,price
          A,1,100
          A,4,60
          B,1,50
          B,4,60
          C,1,25
          C,4,25
      - input: ref('int_share_factors')
        format: csv
        rows: |
          policy,security_id,from_moment,to_moment,factor
          dqm,A,0,210000001,1
          dqm,A,210000001,99999990000000,2
    expect:
      format: csv
      rows: |
        period_id,security_id,share_factor,units
        1,A,1,5000000
        1,B,1,5000000
        1,C,1,10000000
        2,A,2,3125000
        2,B,1,6250000
        2,C,1,10000000
