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
