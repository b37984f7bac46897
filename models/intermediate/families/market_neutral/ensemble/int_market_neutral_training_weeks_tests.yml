unit_tests:
  - name: market_neutral_trains_only_on_weeks_that_have_ended
    description: Week 4 ends the day after review 5's reference date. Of the rest, the last two serve.
    model: int_market_neutral_training_weeks
    given:
      - input: ref('int_market_neutral_reviews')
        format: csv
        rows: |
          review_id,strategy_id,reference_day,effective_day,next_effective_day,is_warm_up,training_weeks
          1,s,4,5,10,true,2
          2,s,9,10,15,true,2
          3,s,14,15,20,true,2
          4,s,19,20,25,true,2
          5,s,24,25,30,false,2
          6,other,14,15,20,true,2
      - input: ref('int_market_neutral_outcomes')
        rows: [{review_id: 1}, {review_id: 2}, {review_id: 3}, {review_id: 4}, {review_id: 5}, {review_id: 6}]
    expect:
      rows:
        - {review_id: 5, week_id: 2}
        - {review_id: 5, week_id: 3}
