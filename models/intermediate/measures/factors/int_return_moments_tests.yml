unit_tests:
  - name: moments_count_each_day_with_a_close_once
    description: Days 1 and 2 are a block of the first window; day 2 is loose in the second.
    model: int_return_moments
    given:
      - input: ref('int_return_windows')
        format: csv
        rows: |
          reference_date,day_number,block_number,is_loose,market_return
          2020-05-13,1,0,false,0.5
          2020-05-13,2,0,false,1
          2020-05-13,3,1,true,2
          2020-05-20,2,0,true,1
      - input: ref('int_daily_returns')
        format: csv
        rows: |
          security_id,day_number,total_return,is_carried
          A,1,0,true
          A,2,3,false
          A,3,5,false
    expect:
      format: csv
      rows: |
        reference_date,day_count,mean_stock,mean_market,mean_stock_squared,mean_market_squared,mean_product
        2020-05-13,2,4,1.5,17,2.5,6.5
        2020-05-20,1,3,1,9,1,3
