unit_tests:
  - name: month_end_returns_start_at_a_month_end
    description: From Friday 2019-03-29, three months back is December's 31st and not its 28th.
    model: int_trailing_returns
    given:
      - input: ref('int_reviews')
        rows: [{measures: month_end_returns, reference_date: 2019-03-29, as_of_date: 2019-03-31}]
      - input: ref('int_snapshots')
        rows:
          - {reference_date: 2019-03-29, security_id: A, price: 30, price_factor: 1, first_price_day: 1}
      - input: ref('int_calendar')
        rows: [{calendar_date: 2018-12-29, day_number: 1}, {calendar_date: 2018-12-31, day_number: 2}]
      - input: ref('int_daily_returns')
        rows: [{security_id: A, day_number: 1, price: 10}, {security_id: A, day_number: 2, price: 20}]
      - input: ref('int_adjustment_factors')
        rows: [{security_id: A, from_day: 0, to_day: 9, price_factor: 1}]
    expect:
      rows: [{price_return_3m: 2, month_end_return_3m: 0.5}]
