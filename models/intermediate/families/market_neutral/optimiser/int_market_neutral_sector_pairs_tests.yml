unit_tests:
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
