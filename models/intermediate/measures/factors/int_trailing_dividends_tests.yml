unit_tests:
  - name: dividends_are_summed_by_year_in_the_shares_of_the_date
    description: >
      A splits two for one on day 25. NONE pays nothing, YOUNG has traded for under two years and NEW
      for under one. On day 14 the market has shown no dividend, so none has a figure.
    model: int_trailing_dividends
    given:
      - input: ref('int_factor_dates')
        rows:
          - {reference_date: 2020-05-13, reference_day: 30, day_1y: 20, day_2y: 10}
          - {reference_date: 2018-11-14, reference_day: 14, day_1y: 4, day_2y: 0}
      - input: ref('int_actions')
        format: csv
        rows: |
          security_id,day_number,action_type,amount
          A,20,dividend,1
          A,21,dividend,2
          A,22,special_dividend,50
          A,30,dividend,1.5
          A,31,dividend,50
      - input: ref('int_adjustment_factors')
        rows:
          - {security_id: A, from_day: 0, to_day: 25, split_factor: 1}
          - {security_id: A, from_day: 25, to_day: 99, split_factor: 2}
      - input: ref('int_snapshots')
        format: csv
        rows: |
          reference_date,security_id,first_price_day,split_factor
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
