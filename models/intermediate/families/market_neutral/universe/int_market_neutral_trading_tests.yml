unit_tests:
  - name: market_neutral_early_closes_count_for_neither_turnover_nor_history
    description: Day 3 closes early, so the three days up to day 5 are 2, 4 and 5. NEW averages 160.50, which floats make a little less.
    model: int_market_neutral_trading
    given:
      - input: ref('int_trading_days')
        rows:
          - {day_number: 1, is_early_close: false}
          - {day_number: 2, is_early_close: false}
          - {day_number: 3, is_early_close: true}
          - {day_number: 4, is_early_close: false}
          - {day_number: 5, is_early_close: false}
      - input: ref('int_market_neutral_reviews')
        rows:
          - {review_id: 1, strategy_id: s, effective_date: 2020-01-10, reference_day: 5, turnover_days: 3}
      - input: ref('int_candidates')
        rows:
          - {strategy_id: s, effective_date: 2020-01-10, security_id: OLD, first_price_day: 1}
          - {strategy_id: s, effective_date: 2020-01-10, security_id: NEW, first_price_day: 3}
      - input: ref('int_daily_returns')
        format: csv
        rows: |
          security_id,day_number,price,volume
          OLD,1,10,5000
          OLD,2,10,30
          OLD,3,10,5000
          OLD,4,10,0
          OLD,5,10,60
          OLD,6,10,5000
          NEW,3,10,5000
          NEW,5,10.7,45
    expect:
      rows:
        - {security_id: OLD, turnover: 300, history_days: 4}
        - {security_id: NEW, turnover: 161, history_days: 2}
