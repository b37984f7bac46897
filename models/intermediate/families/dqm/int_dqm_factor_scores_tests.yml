unit_tests:
  - name: dqm_factors_are_signed_z_scores_within_the_sector
    description: >
      Two stocks of a sector lie one deviation either side of its mean, clamped here to a half. A
      stock alone in its sector scores 0. Stocks outside the universe or without a sector, and
      factors that are not listed, take no part.
    model: int_dqm_factor_scores
    given:
      - input: ref('int_dqm_reviews')
        rows:
          - {strategy_id: s, effective_date: 2020-05-22, z_score_limit: 3}
          - {strategy_id: clamped, effective_date: 2020-05-22, z_score_limit: 0.5}
      - input: ref('dqm_factors')
        rows: [{factor: net_margin, direction: 1}, {factor: accruals, direction: -1}]
      - input: ref('int_dqm_universe')
        format: csv
        rows: |
          strategy_id,effective_date,reference_date,security_id,sector,failed_rule
          s,2020-05-22,2020-05-13,A,Energy,
          s,2020-05-22,2020-05-13,B,Energy,
          s,2020-05-22,2020-05-13,SMALL,Energy,not_among_largest
          s,2020-05-22,2020-05-13,ALONE,Utilities,
          s,2020-05-22,2020-05-13,UNSORTED,,
          clamped,2020-05-22,2020-05-13,A,Energy,
          clamped,2020-05-22,2020-05-13,B,Energy,
      - input: ref('int_factor_values')
        format: csv
        rows: |
          reference_date,security_id,net_margin,accruals,sales_growth
          2020-05-13,A,6,6,1
          2020-05-13,B,2,2,
          2020-05-13,SMALL,100,,
          2020-05-13,ALONE,100,,
          2020-05-13,UNSORTED,100,,
    expect:
      format: csv
      rows: |
        strategy_id,security_id,factor,factor_score
        s,A,net_margin,1
        s,B,net_margin,-1
        s,A,accruals,-1
        s,B,accruals,1
        s,ALONE,net_margin,0
        clamped,A,net_margin,0.5
        clamped,B,net_margin,-0.5
        clamped,A,accruals,-0.5
        clamped,B,accruals,0.5
