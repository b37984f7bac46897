unit_tests:
  - name: reports_refresh_when_known_and_when_two_years_old
    model: int_report_refreshes
    given:
      - input: ref('int_reviews')
        format: csv
        rows: |
          measures,reference_date
          reports,2018-02-14
          reports,2018-05-16
          reports,2018-08-15
          reports,2020-03-30
          reports,2020-03-31
      - input: ref('int_reports')
        rows: [{company_id: A, period_end: 2018-03-31, known_date: 2018-05-16}]
    expect:
      format: csv
      rows: |
        company_id,from_date,to_date,expired_through
        A,2018-05-16,2020-03-31,2016-05-16
        A,2020-03-31,9999-12-31,2018-03-31
