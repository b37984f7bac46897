unit_tests:
  - name: reviews_start_at_the_last_one_before_the_history_and_end_with_the_prices
    model: int_reviews
    overrides: {vars: {families: [dqm]}}
    given:
      - input: ref('families')
        rows: []
      - input: ref('int_horizon')
        rows: [{first_date: 2017-01-03, last_day: 40}]
      - input: ref('int_trading_days')
        rows: []
      - input: ref('int_scheduled_reviews')
        format: csv
        rows: |
          strategy_id,reference_date,effective_date,weight_day,history_start,history_months,warm_up_reviews
          s,2018-03-29,2018-04-04,10,2018-12-31,12,1
          s,2018-06-29,2018-07-05,20,2018-12-31,12,1
          s,2018-09-28,2018-10-03,30,2018-12-31,12,1
          s,2018-12-31,2019-01-04,40,2018-12-31,12,1
          s,2019-03-29,2019-04-03,50,2018-12-31,12,1
          young,2017-12-29,2018-01-04,5,,12,0
          young,2018-03-29,2018-04-04,10,,12,0
    expect:
      format: csv
      rows: |
        strategy_id,effective_date,is_warm_up
        s,2018-07-05,true
        s,2018-10-03,false
        s,2019-01-04,false
        young,2018-04-04,false

  - name: a_months_last_trading_day_stands_for_its_end
    model: int_reviews
    overrides: {vars: {families: [dqm]}}
    given:
      - input: ref('families')
        rows: []
      - input: ref('int_horizon')
        rows: [{first_date: 2017-01-03, last_day: 40}]
      - input: ref('int_trading_days')
        rows: [{day_number: 2, trade_date: 2019-03-29}, {day_number: 3, trade_date: 2019-04-01}]
      - input: ref('int_scheduled_reviews')
        format: csv
        rows: |
          strategy_id,reference_date,reference_day,weight_day,history_months,warm_up_reviews
          thursday,2019-03-28,1,1,12,0
          friday,2019-03-29,2,2,12,0
    expect:
      rows:
        - {strategy_id: thursday, as_of_date: 2019-03-28}
        - {strategy_id: friday, as_of_date: 2019-03-31}
