unit_tests:
  - name: dqm_weights_are_equal_even_when_the_index_is_short_of_names
    model: int_dqm_weights
    given:
      - input: ref('int_dqm_universe')
        format: csv
        rows: |
          strategy_id,effective_date,size_rank
          s,2020-05-22,1
          s,2020-05-22,2
          s,2020-05-22,3
          s,2020-05-22,
      - input: ref('int_dqm_ranks')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,selected_count,failed_rule
          s,2020-05-22,A,100,
          s,2020-05-22,B,100,
          s,2020-05-22,C,100,no_score
    expect:
      rows:
        - {portfolio_id: s, security_id: A, weight: 0.5, candidate_count: 3, target_count: 100}
        - {portfolio_id: s, security_id: B, weight: 0.5, candidate_count: 3, target_count: 100}
