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
        rows: [{factor: good, direction: 1}, {factor: bad, direction: -1}]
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
      - input: ref('int_factors')
        format: csv
        rows: |
          reference_date,security_id,factor,value
          2020-05-13,A,good,6
          2020-05-13,B,good,2
          2020-05-13,A,bad,6
          2020-05-13,B,bad,2
          2020-05-13,A,unlisted,1
          2020-05-13,SMALL,good,100
          2020-05-13,ALONE,good,100
          2020-05-13,UNSORTED,good,100
    expect:
      format: csv
      rows: |
        strategy_id,security_id,factor,factor_score
        s,A,good,1
        s,B,good,-1
        s,A,bad,-1
        s,B,bad,1
        s,ALONE,good,0
        clamped,A,good,0.5
        clamped,B,good,-0.5
        clamped,A,bad,-0.5
        clamped,B,bad,0.5
