unit_tests:
  - name: quality_momentum_counts_ranked_stocks_as_candidates
    model: int_quality_momentum_weights
    description: >
      C has no momentum rank, so the review has two candidates.
    given:
      - input: ref('int_quality_momentum_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,selected_count
          s,2020-03-20,1
      - input: ref('int_quality_momentum_leaders')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,momentum_rank
          s,2020-03-20,A,1
          s,2020-03-20,B,2
          s,2020-03-20,C,
      - input: ref('int_quality_momentum_uncapped')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,sector
          s,2020-03-20,A,Energy
      - input: ref('int_quality_momentum_capped')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,weight
          s,2020-03-20,A,1
    expect:
      format: csv
      rows: |
        portfolio_id,security_id,side,weight,candidate_count,target_count
        s,A,long,1,2,1
