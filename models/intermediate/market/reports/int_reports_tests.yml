unit_tests:
  - name: an_undated_report_is_known_after_90_days_and_a_restatement_supersedes_it
    model: int_reports
    given:
      - input: ref('int_market_settings')
        rows: [{report_delay_days: 90}]
      - input: ref('stg_fundamentals')
        format: csv
        rows: |
          company_id,period_end,period_type,available_date
          A,2018-12-31,Q,
          A,2018-12-31,Q,2020-02-01
          B,2018-12-31,Q,2018-12-31
    expect:
      format: csv
      rows: |
        company_id,known_date,superseded_date,is_first_report
        A,2019-03-31,2020-02-01,true
        A,2020-02-01,9999-12-31,false
        B,2019-03-31,9999-12-31,true
