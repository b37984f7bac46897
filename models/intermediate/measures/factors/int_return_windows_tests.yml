unit_tests:
  - name: a_window_is_251_days_up_to_the_reference_date
    model: int_return_windows
    given:
      - input: ref('int_factor_dates')
        rows: [{reference_date: 2020-05-13, reference_day: 300}]
      - input: ref('int_market_returns')
        rows: [{day_number: 49}, {day_number: 50}, {day_number: 300}, {day_number: 301}]
    expect:
      rows:
        - {day_number: 50, block_number: 3, is_loose: true}
        - {day_number: 300, block_number: 18, is_loose: true}
