unit_tests:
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
