models:
  - name: int_report_refreshes
    description: The reference dates on which a company's usable reports change, as intervals.
  - name: int_report_years
    description: Up to four years of each flow, from quarterly reports and from annual ones.
  - name: int_trailing_flows
    description: Each flow over the trailing year, with the earlier years that factors need.
  - name: int_latest_balances
    description: The latest known value of each balance item, and three of them a year earlier.
  - name: int_financials
    description: >
      A company's figures as known on a reference date of Quality Momentum, DQM or Market Neutral.
      Columns have their input names; `_1y` to `_3y` are earlier years.
  - name: int_metric_values
    description: Each supplied metric with the interval that it serves, free of splits.
  - name: int_metrics
    description: >
      A security's metrics as known on a reference date of Quality Momentum, DQM or Market Neutral.
      Per-share values and share counts are carried through later splits.

unit_tests:
  - name: reports_refresh_when_known_and_when_two_years_old
    model: int_report_refreshes
    given:
      - input: ref('int_reviews')
        format: csv
        rows: |
          family,reference_date
          dqm,2018-02-14
          dqm,2018-05-16
          dqm,2018-08-15
          quality_momentum,2020-03-30
          market_neutral,2020-03-31
      - input: ref('int_reports')
        rows: [{company_id: A, period_end: 2018-03-31, known_date: 2018-05-16}]
    expect:
      format: csv
      rows: |
        company_id,from_date,to_date,expired_through
        A,2018-05-16,2020-03-31,2016-05-16
        A,2020-03-31,9999-12-31,2018-03-31

  - name: a_year_is_four_consecutive_quarters_as_known
    description: >
      A's last quarter is restated from 40 to 45 before the date and to 99 after it, its next quarter
      is not known yet, and one quarter lacks capex. GAP misses a quarter, and its annual report is
      exactly two years old. SHIFT has two reports in one quarter's place.
    model: int_report_years
    given:
      - input: ref('int_report_refreshes')
        format: csv
        rows: |
          company_id,from_date,expired_through
          A,2020-03-31,2018-03-31
          GAP,2020-03-31,2018-03-31
          SHIFT,2020-03-31,2018-03-31
      - input: ref('int_reports')
        format: csv
        rows: |
          company_id,period_type,period_end,known_date,superseded_date,is_first_report,sales,capex
          A,Q,2020-03-28,2020-04-01,9999-12-31,true,500,1
          A,Q,2019-12-31,2020-02-01,2020-03-01,true,40,1
          A,Q,2019-12-31,2020-03-01,2020-04-01,false,45,1
          A,Q,2019-12-31,2020-04-01,9999-12-31,false,99,1
          A,Q,2019-09-28,2019-11-01,9999-12-31,true,30,
          A,Q,2019-06-29,2019-08-01,9999-12-31,true,20,1
          A,Q,2019-03-30,2019-05-01,9999-12-31,true,10,1
          A,A,2018-12-31,2019-02-01,9999-12-31,true,80,7
          A,A,2016-12-31,2017-02-01,9999-12-31,true,60,5
          GAP,Q,2019-12-31,2020-02-01,9999-12-31,true,1,1
          GAP,Q,2019-09-30,2019-11-01,9999-12-31,true,1,1
          GAP,Q,2019-03-31,2019-05-01,9999-12-31,true,1,1
          GAP,Q,2018-12-31,2019-02-01,9999-12-31,true,1,1
          GAP,A,2018-03-31,2018-05-01,9999-12-31,true,4,4
          SHIFT,Q,2019-12-31,2020-02-01,9999-12-31,true,1,1
          SHIFT,Q,2019-09-30,2019-11-01,9999-12-31,true,2,1
          SHIFT,Q,2019-08-31,2019-10-01,9999-12-31,true,100,1
          SHIFT,Q,2019-06-30,2019-08-01,9999-12-31,true,4,1
          SHIFT,Q,2019-03-31,2019-05-01,9999-12-31,true,8,1
    expect:
      format: csv
      rows: |
        company_id,period_type,years_back,sales,capex
        A,Q,0,105,
        A,A,0,80,7
        A,A,2,60,5
        GAP,Q,0,,
        GAP,Q,1,,
        SHIFT,Q,0,15,4

  - name: each_flow_falls_back_to_annual_reports_with_its_history
    model: int_trailing_flows
    given:
      - input: ref('int_report_years')
        format: csv
        rows: |
          company_id,period_type,years_back,sales,capex
          A,Q,0,105,
          A,Q,1,95,9
          A,A,0,80,7
          A,A,1,70,6
          A,A,2,60,5
    expect:
      rows: [{company_id: A, sales: 105, sales_1y: 95, sales_2y: null, capex: 7, capex_1y: 6}]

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

  - name: metrics_are_freed_of_splits
    model: int_metric_values
    given:
      - input: ref('stg_security_metrics')
        format: csv
        rows: |
          security_id,metric,as_of_date,value
          A,forward_eps,2020-01-02,6
          A,forward_eps,2020-01-03,3
          A,short_interest_shares,2020-01-03,100
          A,forward_operating_cash_flow,2020-01-03,100
      - input: ref('int_calendar')
        rows: [{calendar_date: 2020-01-02, day_number: 1}, {calendar_date: 2020-01-03, day_number: 2}]
      - input: ref('int_adjustment_factors')
        rows:
          - {security_id: A, from_day: 0, to_day: 2, split_factor: 1}
          - {security_id: A, from_day: 2, to_day: 9, split_factor: 2}
    expect:
      format: csv
      rows: |
        metric,superseded_date,unit_value
        forward_eps,2020-01-03,6
        forward_eps,9999-12-31,6
        short_interest_shares,9999-12-31,50
        forward_operating_cash_flow,9999-12-31,100

  - name: metrics_are_recent_and_in_the_shares_of_the_date
    model: int_metrics
    given:
      - input: ref('int_reviews')
        rows: [{family: dqm, reference_date: 2020-05-13}]
      - input: ref('int_snapshots')
        rows: [{reference_date: 2020-05-13, security_id: A, split_factor: 2}]
      - input: ref('int_metric_values')
        format: csv
        rows: |
          security_id,metric,as_of_date,superseded_date,unit_value
          A,forward_eps,2020-02-13,2020-05-13,6
          A,forward_eps,2020-05-13,2020-05-14,8
          A,forward_eps,2020-05-14,9999-12-31,99
          A,short_interest_shares,2019-05-14,9999-12-31,50
          A,credit_rating,2019-05-13,9999-12-31,7
    expect:
      rows:
        - forward_eps: 4
          forward_eps_3m: 3
          short_interest_shares: 100
          credit_rating: null
          credit_rating_1y: 7
