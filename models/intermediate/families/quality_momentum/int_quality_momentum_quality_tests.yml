unit_tests:
  - name: quality_momentum_averages_the_available_z_scores
    model: int_quality_momentum_quality
    description: >
      Returns on equity of 0, 0, 0, 0 and 5 have mean 1 and deviation 2, so E scores 2, which a
      limit of 1.5 clamps. Solvency is 3 for A and 1 for B, which score 1 and -1.
    given:
      - input: ref('int_quality_momentum_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,z_score_limit
          s,2020-03-20,1.5
      - input: ref('int_quality_momentum_ratios')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,return_on_equity,debt_coverage,interest_coverage
          s,2020-03-20,A,0,2,4
          s,2020-03-20,B,0,,1
          s,2020-03-20,C,0,,
          s,2020-03-20,D,0,,
          s,2020-03-20,E,5,,
          s,2020-03-20,F,,,
    expect:
      format: csv
      rows: |
        security_id,quality_score
        A,0.25
        B,-0.75
        C,-0.5
        D,-0.5
        E,1.5
        F,
