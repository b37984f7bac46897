unit_tests:
  - name: strataquant_book_cap_uses_the_shares_of_the_period
    description: >
      Class A has since split two for one. For June it counts 100 x 2 x $10 and class B 50 x $4;
      for March 90 x 2 x $10 and 40 x $4, since B's March count is not yet known.
    model: int_strataquant_book_caps
    given:
      - input: ref('int_strataquant_reports')
        format: csv
        rows: |
          reference_date,company_id,period_end,periods_back
          2019-12-31,C,2019-06-30,0
          2019-12-31,C,2019-03-31,1
      - input: ref('int_snapshots')
        format: csv
        rows: |
          reference_date,company_id,security_id,price,split_factor,is_counted_class
          2019-12-31,C,A,10,2,true
          2019-12-31,C,B,4,1,true
          2019-12-31,C,P,25,1,false
      - input: ref('int_share_counts')
        format: csv
        rows: |
          security_id,as_of_date,known_date,unit_shares
          A,2019-03-31,2019-05-01,90
          A,2019-06-30,2019-08-01,100
          A,2019-09-30,2019-11-01,110
          B,2018-12-31,2019-03-01,40
          B,2019-03-31,2020-02-01,45
          B,2019-06-30,2019-08-01,50
          P,2019-03-31,2019-05-01,70
    expect:
      format: csv
      rows: |
        period_end,book_cap
        2019-06-30,2200
        2019-03-31,1960
