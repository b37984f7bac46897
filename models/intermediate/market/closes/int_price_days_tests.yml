unit_tests:
  - name: a_day_is_incomplete_only_beyond_all_three_limits
    description: >
      Day 2 lacks only two closes and day 3 only 5%. The usual share before day 4 is then 10%, so
      its 30% is not over three times that. Day 5's 46% is over three times the median of 15%.
    model: int_price_days
    given:
      - {input: ref('int_own_holidays'), rows: []}
      - {input: ref('int_due_closes'), rows: []}
      - {input: ref('stg_corporate_actions'), rows: []}
      - &week
        input: ref('int_trading_days')
        format: csv
        rows: |
          trade_date,day_number
          2021-03-01,1
          2021-03-02,2
          2021-03-03,3
          2021-03-04,4
          2021-03-05,5
      - &settings
        input: ref('int_market_settings')
        rows:
          - incomplete_count: 3
            incomplete_share: 0.05
            incomplete_multiple: 3
            incomplete_usual_days: 20
      - &sent {input: ref('stg_prices'), rows: [{trade_date: 2021-03-05}]}
      - &no_issues {input: ref('stg_load_issues'), rows: []}
      - input: ref('int_missing_closes')
        format: csv
        rows: |
          day_number,previous_day,place,missing_count,missing_share
          1,,1,0,0
          2,1,2,2,0.15
          3,2,3,3,0.05
          4,3,4,30,0.3
          5,4,5,3,0.46
    expect:
      format: csv
      rows: |
        day_number,is_incomplete,is_held_back
        1,false,false
        2,false,false
        3,false,false
        4,false,false
        5,true,true

  - name: only_the_days_after_the_last_complete_one_are_held_back
    description: Day 2 has no close, day 4 too few, and day 5 was sent with every close empty.
    model: int_price_days
    given: &ragged_end
      - {input: ref('int_own_holidays'), rows: []}
      - {input: ref('int_due_closes'), rows: []}
      - {input: ref('stg_corporate_actions'), rows: []}
      - *week
      - *settings
      - {input: ref('stg_prices'), rows: [{trade_date: 2021-03-04}]}
      - {input: ref('stg_load_issues'), rows: [{issue: missing_close, issue_date: 2021-03-05}]}
      - input: ref('int_missing_closes')
        format: csv
        rows: |
          day_number,previous_day,place,missing_count,missing_share
          1,,1,0,0
          3,1,2,0,0
          4,3,3,3,0.051
    expect:
      format: csv
      rows: |
        day_number,is_incomplete,is_held_back
        1,false,false
        2,true,false
        3,false,false
        4,true,true
        5,true,true

  - name: allow_incomplete_publishes_through_the_last_close
    model: int_price_days
    overrides: {vars: {allow_incomplete: true}}
    given: *ragged_end
    expect:
      format: csv
      rows: |
        day_number,is_incomplete,is_held_back
        1,false,false
        2,true,false
        3,false,false
        4,true,false
        5,true,true

  - name: the_days_between_weekly_closes_are_not_incomplete
    model: int_price_days
    given:
      - {input: ref('int_own_holidays'), rows: []}
      - {input: ref('int_due_closes'), rows: []}
      - {input: ref('stg_corporate_actions'), rows: []}
      - *week
      - *settings
      - *sent
      - *no_issues
      - input: ref('int_missing_closes')
        format: csv
        rows: |
          day_number,previous_day,place,missing_count,missing_share
          1,,1,0,0
          5,1,2,0,0
    expect:
      format: csv
      rows: |
        day_number,is_daily,is_incomplete
        1,false,false
        2,false,false
        3,false,false
        4,false,false
        5,false,false
