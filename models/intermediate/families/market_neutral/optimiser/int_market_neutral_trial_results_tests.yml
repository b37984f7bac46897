unit_tests:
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
