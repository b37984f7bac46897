unit_tests:
  - name: hedged_dividend_averages_liquidity_over_every_day
    model: int_hedged_dividend_liquidity
    description: >
      The window is days 11 to 14. A trades on two of them, for 1,000 and 3,000. NEW lists on the
      last.
    given:
      - input: ref('int_hedged_dividend_reviews')
        format: csv
        rows: |
          reference_date,reference_day,liquidity_months
          2020-03-31,14,6
      - input: ref('int_calendar')
        format: csv
        rows: |
          calendar_date,day_number
          2019-09-30,10
      - input: ref('int_marks')
        format: csv
        rows: |
          security_id,day_number,price,volume,is_carried
          A,10,10,999,false
          A,11,10,100,false
          A,12,10,0,false
          A,13,10,0,true
          A,14,20,150,false
          A,15,20,999,false
          NEW,14,10,200,false
    expect:
      format: csv
      rows: |
        security_id,turnover,traded_share
        A,1000,0.5
        NEW,500,0.25
