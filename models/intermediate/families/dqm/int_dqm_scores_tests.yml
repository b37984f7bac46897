unit_tests:
  - name: dqm_score_weighs_the_groups_that_exist_or_is_supplied
    description: A scores (3 x 1 - 1 x 2) / 4. B has one group, and C only one without weight. A has three of four factors.
    model: int_dqm_scores
    given:
      - input: ref('int_dqm_reviews')
        rows:
          - {strategy_id: s, effective_date: 2020-05-22, score_source: stand_in_model}
          - {strategy_id: own, effective_date: 2020-05-22, score_source: model_scores}
      - input: ref('int_dqm_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,failed_rule
          s,2020-05-22,A,
          s,2020-05-22,B,
          s,2020-05-22,C,
          own,2020-05-22,A,
          own,2020-05-22,B,
          own,2020-05-22,SMALL,not_among_largest
      - input: ref('int_dqm_group_scores')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,group_score,group_weight,factor_count
          s,2020-05-22,A,1,3,2
          s,2020-05-22,A,-2,1,1
          s,2020-05-22,B,2,3,2
          s,2020-05-22,C,2,0,1
          own,2020-05-22,A,1,1,1
          own,2020-05-22,B,1,1,1
      - input: ref('dqm_factors')
        rows: [{factor: a}, {factor: b}, {factor: c}, {factor: d}]
      - input: ref('int_supplied_scores')
        rows:
          - {strategy_id: own, effective_date: 2020-05-22, security_id: A, score: -7}
          - {strategy_id: own, effective_date: 2020-05-22, security_id: SMALL, score: 9}
    expect:
      format: csv
      rows: |
        strategy_id,security_id,score,coverage
        s,A,0.25,0.75
        s,B,2,0.5
        s,C,,0.25
        own,A,-7,1
        own,B,,1
