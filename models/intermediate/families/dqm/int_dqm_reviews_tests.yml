unit_tests:
  - name: dqm_takes_supplied_scores_review_by_review
    model: int_dqm_reviews
    given:
      - input: ref('int_review_parameters')
        format: csv
        rows: |
          strategy_id,family,effective_date,parameter,value
          dqm,dqm,2020-02-24,selected_count,100
          dqm,dqm,2020-05-22,selected_count,50
      - input: ref('int_supplied_scores')
        rows:
          - {strategy_id: dqm, effective_date: 2020-05-22, security_id: A}
          - {strategy_id: dqm, effective_date: 2020-05-22, security_id: B}
          - {strategy_id: other, effective_date: 2020-02-24, security_id: A}
    expect:
      rows:
        - {effective_date: 2020-02-24, selected_count: 100, score_source: stand_in_model}
        - {effective_date: 2020-05-22, selected_count: 50, score_source: model_scores}
