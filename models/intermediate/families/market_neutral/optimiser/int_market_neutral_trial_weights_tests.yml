unit_tests:
  - name: market_neutral_weights_fill_to_the_cap_from_the_floor
    description: >
      Four pairs have a floor of 1/8 each. The other half of the leg lifts one pair to the cap of
      7/16 and the next to 5/16. Merit leans long on beta, so the hedge starts at the lowest gap.
    model: int_market_neutral_trial_weights
    given:
      - input: ref('int_market_neutral_cases')
        rows: [{case_id: 1, names_per_side: 4, stock_cap: 0.4375, min_weight_share: 0.5}]
      - input: ref('int_market_neutral_case_ranks')
        rows:
          - {case_id: 1, rank: 1, beta: 2}
          - {case_id: 1, rank: 2, beta: 0.75}
          - {case_id: 1, rank: 3, beta: 1}
          - {case_id: 1, rank: 4, beta: 0.5}
          - {case_id: 1, rank: 5, beta: 1}
          - {case_id: 1, rank: 6, beta: 1}
          - {case_id: 1, rank: 7, beta: 1}
          - {case_id: 1, rank: 8, beta: 1}
      - input: ref('int_market_neutral_trial_pairs')
        format: csv
        rows: |
          case_id,trial,long_rank,short_rank,merit_gap
          1,1,1,8,7
          1,1,2,7,5
          1,1,3,6,3
          1,1,4,5,1
    expect:
      rows:
        - {long_rank: 1, merit_weight: 0.4375, hedge_weight: 0.125}
        - {long_rank: 2, merit_weight: 0.3125, hedge_weight: 0.3125}
        - {long_rank: 3, merit_weight: 0.125, hedge_weight: 0.125}
        - {long_rank: 4, merit_weight: 0.125, hedge_weight: 0.4375}
