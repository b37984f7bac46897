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

  - name: market_neutral_chooses_the_widest_spread_that_can_be_made_neutral
    description: >
      Trial 1 goes half way from a beta of 0.5 to one of -0.5. Trial 2 has more spread but cannot
      reach 0. Trial 3 is neutral with less spread, and trial 4 is a pair short.
    model: int_market_neutral_trial_results
    given:
      - input: ref('int_market_neutral_cases')
        rows: [{case_id: 1, beta_limit: 0}]
      - input: ref('int_market_neutral_trial_weights')
        format: csv
        rows: |
          case_id,trial,score_gap,beta_gap,merit_weight,hedge_weight
          1,1,4,1,0.75,0.25
          1,1,2,-1,0.25,0.75
          1,2,9,1,0.75,0.25
          1,2,9,0.5,0.25,0.75
          1,3,2,0,0.75,0.75
          1,3,2,0,0.25,0.25
          1,4,9,0,1,1
    expect:
      rows:
        - {trial: 1, tilt: 0.5, score_spread: 3, is_chosen: true}
        - {trial: 2, tilt: null, score_spread: null, is_chosen: false}
        - {trial: 3, tilt: 0, score_spread: 2, is_chosen: false}
        - {trial: 4, tilt: 0, score_spread: 9, is_chosen: false}

  - name: market_neutral_swaps_as_few_pairs_as_clear_the_beta
    description: >
      The held pairs sum to 1.8. One swap leaves 0.4 at best. After it, dropping the second held pair
      leaves -0.2, which bench pairs 3 and 4 both clear; 4 has the better score.
    model: int_market_neutral_swaps
    given:
      - input: ref('int_market_neutral_cases')
        rows: [{case_id: 1, beta_limit: 0.01}]
      - input: ref('int_market_neutral_swap_options')
        format: csv
        rows: |
          case_id,is_held,place,lean_bp,score_gap
          1,true,1,9000,9
          1,true,2,6000,9
          1,true,3,3000,9
          1,false,1,-5000,1
          1,false,2,-1000,8
          1,false,3,2000,2
          1,false,4,2300,3
          1,false,5,2400,7
    expect:
      rows:
        - {case_id: 1, swap_count: 2, last_place: 4}
