unit_tests:
  - name: dqm_takes_the_best_scores_and_breaks_ties_by_size_then_id
    model: int_dqm_ranks
    given:
      - input: ref('int_dqm_reviews')
        rows:
          - {strategy_id: s, effective_date: 2020-05-22, selected_count: 3}
          - {strategy_id: own, effective_date: 2020-05-22, selected_count: 3}
      - input: ref('int_dqm_departures')
        rows: [{strategy_id: own, effective_date: 2020-05-22, security_id: GONE}]
      - input: ref('int_dqm_scores')
        format: csv
        rows: |
          strategy_id,effective_date,score_source,security_id,sector,score,company_market_cap
          s,2020-05-22,stand_in_model,BEST,Energy,2,1
          s,2020-05-22,stand_in_model,LARGE,Energy,1,9
          s,2020-05-22,stand_in_model,B,Energy,1,5
          s,2020-05-22,stand_in_model,A,Energy,1,5
          s,2020-05-22,stand_in_model,BLANK,Energy,,99
          s,2020-05-22,stand_in_model,UNSORTED,,,99
          own,2020-05-22,model_scores,UNSORTED,,4,99
          own,2020-05-22,model_scores,GONE,,3,99
    expect:
      format: csv
      rows: |
        strategy_id,security_id,rank,failed_rule
        s,BEST,1,
        s,LARGE,2,
        s,A,3,
        s,B,4,not_among_best
        s,BLANK,,no_score
        s,UNSORTED,,no_sector
        own,UNSORTED,1,
        own,GONE,2,gone_before_review
