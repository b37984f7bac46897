unit_tests:
  - name: hedged_dividend_adjusts_payments_for_splits
    model: int_hedged_dividend_payments
    description: >
      After a two-for-one split, two payments of 0.25 on one day equal the earlier 1. A special
      dividend is no payment.
    given:
      - input: ref('int_actions')
        format: csv
        rows: |
          security_id,day_number,action_type,amount
          A,1,dividend,1
          A,2,dividend,0.25
          A,2,dividend,0.25
          A,2,special_dividend,5
      - input: ref('int_adjustment_factors')
        format: csv
        rows: |
          security_id,from_day,to_day,split_factor
          A,0,2,1
          A,2,99,2
      - input: ref('int_trading_days')
        format: csv
        rows: |
          day_number,trade_date
          1,2020-01-02
          2,2020-01-03
    expect:
      format: csv
      rows: |
        ex_date,unit_amount
        2020-01-02,1
        2020-01-03,1

  - name: hedged_dividend_marks_one_off_payments
    model: int_hedged_dividend_one_offs
    description: >
      A's 3 is a one-off, and the 1 after it is set against the 1 before. B's 3 is confirmed by the
      next. C's 2 is no more than twice the median.
    given:
      - input: ref('int_market_settings')
        rows: [{one_off_multiple: 2}]
      - input: ref('int_hedged_dividend_payments')
        format: csv
        rows: |
          security_id,ex_date,unit_amount
          A,2020-01-02,1
          A,2020-04-02,3
          A,2020-07-02,1
          B,2020-01-02,1
          B,2020-04-02,3
          B,2020-07-02,3
          C,2020-01-02,1
          C,2020-04-02,2
    expect:
      format: csv
      rows: |
        security_id,ex_date,ordinary_from_date,previous_ordinary_amount
        A,2020-01-02,2020-01-02,
        A,2020-04-02,9999-12-31,1
        A,2020-07-02,2020-07-02,1
        B,2020-01-02,2020-01-02,
        B,2020-04-02,2020-07-02,1
        B,2020-07-02,2020-07-02,3
        C,2020-01-02,2020-01-02,
        C,2020-04-02,2020-04-02,1

  - name: hedged_dividend_needs_a_consistent_record
    model: int_hedged_dividend_payers
    description: >
      A is at the limit of both rounding and delay: 0.995 of the payment before, and 135 days.
      F never paid.
    given:
      - input: ref('int_hedged_dividend_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,reference_date,dividend_years,dividend_cut_tolerance,return_drop_share
          s,2020-03-31,2020-03-31,3,0.005,0.05
      - input: ref('int_hedged_dividend_list')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,is_listed
          s,2020-03-31,A,true
          s,2020-03-31,B,true
          s,2020-03-31,C,true
          s,2020-03-31,D,true
          s,2020-03-31,E,true
          s,2020-03-31,F,true
          s,2020-03-31,G,false
      - input: ref('int_hedged_dividend_records')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,years_paid,lowest_payment_ratio,max_wait_days,longest_wait_days
          s,2020-03-31,A,3,0.995,135,135
          s,2020-03-31,B,2,1,135,10
          s,2020-03-31,C,3,0.994,135,10
          s,2020-03-31,D,3,1,135,136
          s,2020-03-31,E,3,1,135,10
      - input: ref('int_trailing_returns')
        format: csv
        rows: |
          reference_date,security_id,total_return_12m
          2020-03-31,A,-0.5
    expect:
      format: csv
      rows: |
        security_id,failed_rule
        A,
        B,missed_dividend_year
        C,dividend_cut
        D,dividend_overdue
        E,no_total_return
        F,missed_dividend_year

  - name: hedged_dividend_drops_the_worst_returns
    model: int_hedged_dividend_payers
    description: >
      Half of three consistent payers rounds down to one. B and C tie, and the smaller goes. D is
      not consistent, so it neither counts nor takes the fall.
    given:
      - input: ref('int_hedged_dividend_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,reference_date,dividend_years,return_drop_share
          s,2020-03-31,2020-03-31,3,0.5
      - input: ref('int_hedged_dividend_list')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,company_market_cap,is_listed
          s,2020-03-31,A,1,true
          s,2020-03-31,B,2,true
          s,2020-03-31,C,3,true
          s,2020-03-31,D,4,true
      - input: ref('int_hedged_dividend_records')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,years_paid
          s,2020-03-31,A,3
          s,2020-03-31,B,3
          s,2020-03-31,C,3
          s,2020-03-31,D,1
      - input: ref('int_trailing_returns')
        format: csv
        rows: |
          reference_date,security_id,total_return_12m
          2020-03-31,A,0.2
          2020-03-31,B,-0.1
          2020-03-31,C,-0.1
          2020-03-31,D,-0.9
    expect:
      format: csv
      rows: |
        security_id,return_rank,failed_rule
        A,1,
        C,2,
        B,3,return_rank
        D,,missed_dividend_year
