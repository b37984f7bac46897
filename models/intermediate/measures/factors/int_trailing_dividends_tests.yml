unit_tests:
  - name: dividends_are_summed_by_year_in_the_shares_of_the_date
    description: >
      A has split two for one. NONE pays nothing, YOUNG has traded for under two years and NEW
      for under one. On day 14 the market has shown no dividend, so none has a figure.
    model: int_trailing_dividends
    given:
      - input: ref('int_factor_dates')
        rows:
          - {reference_date: 2020-05-13, reference_day: 30, day_1y: 20, day_2y: 10}
          - {reference_date: 2018-11-14, reference_day: 14, day_1y: 4, day_2y: 0}
      - input: ref('int_dividends')
        format: csv
        rows: |
          security_id,day_number,unit_amount
          A,20,1
          A,21,2
          A,30,3
          A,31,100
      - input: ref('int_snapshots')
        format: csv
        rows: |
          reference_date,security_id,first_price_day,amount_factor
          2018-11-14,A,1,1
          2020-05-13,A,1,2
          2020-05-13,NONE,1,1
          2020-05-13,YOUNG,20,1
          2020-05-13,NEW,21,1
    expect:
      format: csv
      rows: |
        reference_date,security_id,dividends,dividends_1y
        2018-11-14,A,,
        2020-05-13,A,2.5,0.5
        2020-05-13,NONE,0,0
        2020-05-13,YOUNG,0,
        2020-05-13,NEW,,
