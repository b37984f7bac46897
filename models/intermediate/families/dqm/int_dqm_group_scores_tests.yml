unit_tests:
  - name: dqm_groups_average_their_factors_and_take_the_sector_weight
    model: int_dqm_group_scores
    given:
      - input: ref('int_review_parameters')
        format: csv
        rows: |
          strategy_id,family,effective_date,parameter,value
          s,dqm,2020-05-22,weight.credit,2
          s,dqm,2020-05-22,weight.credit.energy,
          s,dqm,2020-05-22,weight.credit.real_estate,0.5
      - input: ref('int_dqm_factor_scores')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,sector,factor_group,factor_score
          s,2020-05-22,A,Energy,credit,2
          s,2020-05-22,A,Energy,credit,-1
          s,2020-05-22,B,Real Estate,credit,3
    expect:
      rows:
        - {security_id: A, group_score: 0.5, factor_count: 2, group_weight: 2}
        - {security_id: B, group_score: 3, factor_count: 1, group_weight: 0.5}
