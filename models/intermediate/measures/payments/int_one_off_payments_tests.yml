unit_tests:
  - name: marks_one_off_payments
    model: int_one_off_payments
    description: >
      A's 3 is a one-off, and the 1 after it is set against the 1 before. B's 3 is confirmed by the
      next. C's 2 is no more than twice the median.
    given:
      - input: ref('int_market_settings')
        rows: [{one_off_multiple: 2}]
      - input: ref('int_payments')
        format: csv
        rows: |
          security_id,ex_date,unit_amount
          A,2020-01-02,1
          A,2020-04-02,3
          A,2020-07-02,1
          B,2020-01-02,1
          B,2020-04-02,3
          B,2020-07-02,3
          C,2020-01-02,1
          C,2020-04-02,2
    expect:
      format: csv
      rows: |
        security_id,ex_date,ordinary_from_date,previous_ordinary_amount
        A,2020-01-02,2020-01-02,
        A,2020-04-02,9999-12-31,1
        A,2020-07-02,2020-07-02,1
        B,2020-01-02,2020-01-02,
        B,2020-04-02,2020-07-02,1
        B,2020-07-02,2020-07-02,3
        C,2020-01-02,2020-01-02,
        C,2020-04-02,2020-04-02,1
