unit_tests:
  - name: rows_that_adjoin_or_overlap_are_one_run
    description: >
      A is off the list on day 3. B has no trading day between its rows.
    model: int_list_spans
    given:
      - input: ref('stg_universe_members')
        format: csv
        rows: |
          universe_id,security_id,valid_from,valid_to
          L,A,1900-01-01,2020-03-31
          L,A,2020-01-31,2020-02-28
          L,A,2020-04-30,9999-12-31
          L,B,1900-01-01,2020-02-28
          L,B,2020-03-01,9999-12-31
      - input: ref('int_calendar')
        format: csv
        rows: |
          calendar_date,next_day_number
          2020-01-31,1
          2020-02-28,2
          2020-03-01,2
          2020-03-31,3
          2020-04-30,4
      - input: ref('int_definitions')
        format: csv
        rows: |
          universe_list,schedule_on_list_change
          L,remove
    expect:
      format: csv
      rows: |
        security_id,from_day,to_day
        A,0,3
        A,4,999999
        B,0,999999
