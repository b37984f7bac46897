unit_tests:
  - name: market_neutral_penalty_is_the_slope_on_beta_unless_the_limit_has_room
    description: >
      Strength is twice beta plus noise of deviation 1, and beta's deviation is 1/2. So a step is 2.
      The second review's limit is too wide to need a penalty.
    model: int_market_neutral_penalties
    given:
      - input: ref('market_neutral_trials')
        rows: [{penalty_step: 0}, {penalty_step: 0.25}]
      - input: ref('int_market_neutral_cases')
        rows: [{case_id: 1, beta_limit: 0}, {case_id: 2, beta_limit: 5}]
      - input: ref('int_market_neutral_case_ranks')
        format: csv
        rows: |
          case_id,beta,strength
          1,0.5,0
          1,0.5,2
          1,1.5,2
          1,1.5,4
          2,0.5,0
          2,0.5,2
          2,1.5,2
          2,1.5,4
    expect:
      rows:
        - {case_id: 1, penalty_step: 0, beta_penalty: 2}
        - {case_id: 1, penalty_step: 0.25, beta_penalty: 2.5}
        - {case_id: 2, penalty_step: 0, beta_penalty: 0}
        - {case_id: 2, penalty_step: 0.25, beta_penalty: 0.5}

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

  - name: market_neutral_sector_pairs_leave_places_for_pairs_across_sectors
    description: Of three places, one goes to an industry pair and one is kept, so one is left.
    model: int_market_neutral_sector_pairs
    given:
      - input: ref('int_market_neutral_trials')
        format: csv
        rows: |
          case_id,trial,penalty_step,names_per_side,industry_pair_count,cross_sector_pair_count
          1,1,0,3,1,1
      - input: ref('int_market_neutral_industry_pairs')
        rows:
          - {case_id: 1, penalty_step: 0, long_rank: 3, short_rank: 4, merit_gap: 1, place: 1}
      - input: ref('int_market_neutral_offers')
        format: csv
        rows: |
          case_id,trial,sector,rank,merit,can_long,can_short
          1,1,Energy,1,9,true,true
          1,1,Utilities,2,5,true,true
          1,1,Energy,5,-1,true,true
          1,1,Utilities,6,-3,true,true
    expect:
      rows:
        - {pairing: industry, long_rank: 3, short_rank: 4}
        - {pairing: sector, long_rank: 1, short_rank: 5}

  - name: market_neutral_a_sector_is_net_long_by_no_more_than_its_room
    description: Energy has the best unused stocks, 2 and 3, but room for one. So 4 is bought too.
    model: int_market_neutral_trial_pairs
    given:
      - input: ref('int_market_neutral_trials')
        rows: [{case_id: 1, trial: 1, names_per_side: 3, sector_room: 1}]
      - input: ref('int_market_neutral_sector_pairs')
        rows:
          - {case_id: 1, trial: 1, pairing: sector, long_rank: 1, short_rank: 7, merit_gap: 18, place: 1}
      - input: ref('int_market_neutral_offers')
        format: csv
        rows: |
          case_id,trial,sector,rank,merit,can_long,can_short
          1,1,Energy,1,9,true,true
          1,1,Energy,2,5,true,true
          1,1,Energy,3,4,true,true
          1,1,Financials,4,1,true,true
          1,1,Materials,5,-1,true,true
          1,1,Utilities,6,-3,true,true
          1,1,Energy,7,-9,true,true
    expect:
      rows:
        - {pairing: sector, long_rank: 1, short_rank: 7}
        - {pairing: market, long_rank: 2, short_rank: 6}
        - {pairing: market, long_rank: 4, short_rank: 5}
