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
