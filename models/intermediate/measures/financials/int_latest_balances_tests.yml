unit_tests:
  - name: each_balance_item_is_the_latest_there_is
    description: >
      Assets come from the quarter and not the annual report of its date, equity from an earlier
      quarter, and the only head count is too old.
    model: int_latest_balances
    given:
      - input: ref('int_report_refreshes')
        rows: [{company_id: A, from_date: 2020-03-31, expired_through: 2018-03-31}]
      - input: ref('int_reports')
        format: csv
        rows: |
          company_id,period_type,period_end,known_date,superseded_date,total_assets,equity,cash,employees
          A,Q,2020-03-28,2020-04-01,9999-12-31,999,999,999,999
          A,Q,2019-12-31,2020-02-01,9999-12-31,100,,,
          A,A,2019-12-31,2020-02-01,9999-12-31,101,,7,
          A,Q,2019-06-30,2019-08-01,9999-12-31,90,40,6,
          A,Q,2018-12-31,2019-02-01,9999-12-31,80,35,5,
          A,Q,2018-03-31,2018-05-01,9999-12-31,70,30,4,12
    expect:
      rows:
        - {total_assets: 100, total_assets_1y: 80, equity: 40, equity_1y: 30, cash: 7, employees: null}
