unit_tests:
  - name: market_neutral_pairs_best_with_worst_that_can_be_borrowed
    description: Neither 1 nor 7 can be borrowed, which bars only 7. Stock 4 is alone in its industry.
    model: int_market_neutral_industry_pairs
    given:
      - input: ref('int_market_neutral_merits')
        format: csv
        rows: |
          case_id,penalty_step,sector,industry,rank,merit,can_long,can_short
          1,0,Energy,Oil,1,9,true,false
          1,0,Energy,Oil,2,5,true,true
          1,0,Energy,Oil,3,2,true,true
          1,0,Energy,Coal,4,0,true,true
          1,0,Energy,Oil,5,-1,true,true
          1,0,Energy,Oil,6,-3,true,true
          1,0,Energy,Oil,7,-8,true,false
    expect:
      rows:
        - {long_rank: 1, short_rank: 6, merit_gap: 12, place: 1}
        - {long_rank: 2, short_rank: 5, merit_gap: 6, place: 2}
