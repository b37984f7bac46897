unit_tests:
  - name: market_neutral_an_industry_offers_only_what_its_limit_has_room_for
    description: >
      The trial takes the pair of 1 and 6. Oil spans two sectors, yet offers one stock a side in all.
    model: int_market_neutral_offers
    given:
      - input: ref('int_market_neutral_trials')
        rows: [{case_id: 1, trial: 1, penalty_step: 0, industry_pair_count: 1, industry_room: 1}]
      - input: ref('int_market_neutral_industry_pairs')
        rows:
          - {case_id: 1, penalty_step: 0, long_rank: 1, short_rank: 6, place: 1}
          - {case_id: 1, penalty_step: 0, long_rank: 2, short_rank: 5, place: 2}
      - input: ref('int_market_neutral_merits')
        format: csv
        rows: |
          case_id,penalty_step,sector,industry,rank,merit,can_long,can_short
          1,0,Energy,Oil,1,9,true,true
          1,0,Energy,Oil,2,5,true,true
          1,0,Utilities,Oil,3,2,true,true
          1,0,Energy,Coal,4,0,true,true
          1,0,Energy,Oil,5,-1,true,true
          1,0,Energy,Oil,6,-3,true,true
    expect:
      rows:
        - {rank: 2, can_long: true, can_short: false}
        - {rank: 4, can_long: true, can_short: true}
        - {rank: 5, can_long: false, can_short: true}
