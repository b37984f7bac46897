unit_tests:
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
