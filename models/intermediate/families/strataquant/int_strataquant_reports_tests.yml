unit_tests:
  - name: strataquant_reports_wait_for_their_lag
    description: >
      On 2019-12-31 an August quarter has served four months, but not the five of a fourth or
      unknown quarter. A year to October 2018 has served 14; one to November has not. LATE has
      served its lag but is not yet published.
    model: int_strataquant_reports
    given:
      - input: ref('int_strataquant_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,reference_date,as_of_date,quarter_lag_months,year_end_lag_months,annual_lag_months,max_report_age_months
          s,2020-01-06,2019-12-31,2019-12-31,4,5,14,24
      - input: ref('int_strataquant_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,company_id
          s,2020-01-06,Q3,Q3
          s,2020-01-06,Q4,Q4
          s,2020-01-06,JULY,JULY
          s,2020-01-06,UNKNOWN,UNKNOWN
          s,2020-01-06,SEPT,SEPT
          s,2020-01-06,OCT,OCT
          s,2020-01-06,NOV,NOV
          s,2020-01-06,LATE,LATE
      - input: ref('int_reports')
        format: csv
        rows: |
          company_id,period_type,period_end,fiscal_quarter,known_date,is_first_report
          Q3,Q,2019-08-31,3,2019-10-01,true
          Q4,Q,2019-08-31,4,2019-10-01,true
          JULY,Q,2019-07-31,4,2019-12-31,true
          UNKNOWN,Q,2019-08-31,,2019-10-01,true
          SEPT,Q,2019-09-30,1,2019-11-01,true
          OCT,A,2018-10-31,,2019-01-15,true
          NOV,A,2018-11-30,,2019-01-15,true
          LATE,Q,2019-06-30,2,2020-01-02,true
    expect:
      format: csv
      rows: |
        security_id,period_end,periods_back
        Q3,2019-08-31,0
        JULY,2019-07-31,0
        OCT,2018-10-31,0

  - name: strataquant_lags_run_to_the_month_end
    description: >
      March 2019 ends on a Sunday. On Friday the 29th November's quarter has served its four months,
      but a report published that Saturday is not known.
    model: int_strataquant_reports
    given:
      - input: ref('int_strataquant_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,reference_date,as_of_date,quarter_lag_months,year_end_lag_months,annual_lag_months,max_report_age_months
          s,2019-04-03,2019-03-29,2019-03-31,4,5,14,24
      - input: ref('int_strataquant_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,company_id
          s,2019-04-03,NOV,NOV
          s,2019-04-03,SATURDAY,SATURDAY
      - input: ref('int_reports')
        format: csv
        rows: |
          company_id,period_type,period_end,fiscal_quarter,known_date,is_first_report
          NOV,Q,2018-11-30,2,2019-01-10,true
          SATURDAY,Q,2018-11-30,2,2019-03-30,true
    expect:
      rows: [{security_id: NOV, period_end: 2018-11-30}]

  - name: strataquant_restatements_are_ignored
    description: >
      A report restated a year later counts as first filed. Cash flow is net income plus
      depreciation, or net income alone.
    model: int_strataquant_reports
    given:
      - input: ref('int_strataquant_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,reference_date,as_of_date,quarter_lag_months,year_end_lag_months,annual_lag_months,max_report_age_months
          s,2020-01-06,2019-12-31,2019-12-31,4,5,14,24
      - input: ref('int_strataquant_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,company_id
          s,2020-01-06,A,A
      - input: ref('int_reports')
        format: csv
        rows: |
          company_id,period_type,period_end,known_date,is_first_report,sales,net_income,depreciation
          A,Q,2018-09-30,2018-11-01,true,100,10,4
          A,Q,2018-09-30,2019-11-01,false,60,1,4
          A,Q,2018-06-30,2018-08-01,true,90,8,
          A,Q,2018-03-31,2018-05-01,true,80,,4
    expect:
      format: csv
      rows: |
        periods_back,sales,cash_flow
        0,100,14
        1,90,8
        2,80,

  - name: strataquant_quarters_count_back_by_days
    description: >
      A missing quarter leaves a hole, and of two reports in one slot the later serves. The latest
      report must have served its lag under two years ago (STALE has not); earlier ones need not.
    model: int_strataquant_reports
    given:
      - input: ref('int_strataquant_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,reference_date,as_of_date,quarter_lag_months,year_end_lag_months,annual_lag_months,max_report_age_months
          s,2020-01-06,2019-12-31,2019-12-31,4,5,14,24
      - input: ref('int_strataquant_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,company_id
          s,2020-01-06,A,A
          s,2020-01-06,OLD,OLD
          s,2020-01-06,STALE,STALE
      - input: ref('int_reports')
        format: csv
        rows: |
          company_id,period_type,period_end,known_date,is_first_report
          A,Q,2019-06-29,2019-08-01,true
          A,Q,2018-12-31,2019-03-01,true
          A,Q,2018-12-29,2019-03-01,true
          OLD,Q,2018-01-31,2018-03-01,true
          OLD,Q,2016-04-30,2016-06-01,true
          STALE,Q,2017-07-31,2018-03-01,true
    expect:
      format: csv
      rows: |
        security_id,period_end,periods_back
        A,2019-06-29,0
        A,2018-12-31,2
        OLD,2018-01-31,0
        OLD,2016-04-30,7

  - name: strataquant_annual_report_outlasts_the_lag
    description: >
      On 2019-12-31 the year 2018 has not served its lag and 2017 is two years old. It still
      serves, with quarters beside it or ALONE, as its age counts from the end of its lag. A year
      to October 2016 is just too old, and so is an old quarter beside a current year.
    model: int_strataquant_reports
    given:
      - input: ref('int_strataquant_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,reference_date,as_of_date,quarter_lag_months,year_end_lag_months,annual_lag_months,max_report_age_months
          s,2020-01-06,2019-12-31,2019-12-31,4,5,14,24
      - input: ref('int_strataquant_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,company_id
          s,2020-01-06,LIVE,LIVE
          s,2020-01-06,ALONE,ALONE
          s,2020-01-06,OLD,OLD
          s,2020-01-06,YEARLY,YEARLY
      - input: ref('int_reports')
        format: csv
        rows: |
          company_id,period_type,period_end,known_date,is_first_report
          LIVE,Q,2019-06-30,2019-08-01,true
          LIVE,A,2018-12-31,2019-03-01,true
          LIVE,A,2017-12-31,2018-03-01,true
          LIVE,A,2016-12-31,2017-03-01,true
          ALONE,A,2017-12-31,2018-03-01,true
          OLD,Q,2019-06-30,2019-08-01,true
          OLD,A,2016-10-31,2017-03-01,true
          YEARLY,A,2018-06-30,2018-09-01,true
          YEARLY,Q,2017-06-30,2017-11-01,true
    expect:
      format: csv
      rows: |
        security_id,period_type,period_end,periods_back
        LIVE,Q,2019-06-30,0
        LIVE,A,2017-12-31,0
        LIVE,A,2016-12-31,1
        ALONE,A,2017-12-31,0
        OLD,Q,2019-06-30,0
        YEARLY,A,2018-06-30,0
