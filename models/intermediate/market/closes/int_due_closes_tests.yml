unit_tests:
  - name: a_close_is_due_unless_a_halt_or_an_exit_is_filed
    description: >
      All six trade on day 1 and none on day 2. On day 3 only OK has a usable close. HALTED and GONE
      are excused; BACK has resumed, and LATER's merger is still ahead.
    model: int_due_closes
    given:
      - {input: ref('int_own_holidays'), rows: []}
      - {input: ref('stg_securities'), rows: []}
      - {input: ref('int_quoted_days'), rows: [{day_number: 1}, {day_number: 3, previous_day: 1}]}
      - input: ref('int_trading_days')
        format: csv
        rows: |
          trade_date,day_number
          2021-03-01,1
          2021-03-02,2
          2021-03-03,3
          2021-03-04,4
          2021-03-05,5
      - input: ref('int_calendar')
        format: csv
        rows: |
          calendar_date,next_day_number
          2021-03-02,2
          2021-03-03,3
          2021-03-04,4
      - input: ref('stg_prices')
        format: csv
        rows: |
          security_id,trade_date,close
          OK,2021-03-01,1
          HALTED,2021-03-01,1
          GONE,2021-03-01,1
          BACK,2021-03-01,1
          LATER,2021-03-01,1
          ZERO,2021-03-01,1
          OK,2021-03-03,1
          ZERO,2021-03-03,0
      - input: ref('stg_corporate_actions')
        format: csv
        rows: |
          security_id,ex_date,action_type
          HALTED,2021-03-02,halt
          GONE,2021-03-03,delisting
          BACK,2021-03-02,halt
          BACK,2021-03-03,resume
          LATER,2021-03-04,merger
    expect:
      format: csv
      rows: |
        day_number,missing_id,due_count
        3,,1
        3,BACK,1
        3,LATER,1
        3,ZERO,1
