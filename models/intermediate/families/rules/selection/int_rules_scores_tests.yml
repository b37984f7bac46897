unit_tests:
  - name: a_score_is_the_weighted_mean_of_its_parts
    description: >
      A low mean of ranks is a high merit.
    model: int_rules_scores
    given:
      - input: ref('int_rules_score_parts')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,method,weight,part,part_direction
          X,2020-01-31,A,rank,3,1,-1
          X,2020-01-31,A,rank,1,3,-1
      - {input: "ref('int_rules_universe')", rows: []}
      - {input: "ref('int_definition_reviews')", rows: []}
      - {input: "ref('int_review_rules')", rows: []}
      - {input: "ref('int_rules_screens')", rows: []}
    expect:
      format: csv
      rows: |
        security_id,score,merit
        A,1.5,-1.5
