unit_tests:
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
