unit_tests:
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
