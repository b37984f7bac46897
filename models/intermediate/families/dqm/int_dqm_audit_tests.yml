unit_tests:
  - name: dqm_audit_flags_the_stand_in_and_orders_the_reserves
    model: int_dqm_audit
    given:
      - input: ref('int_dqm_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,failed_rule
          s,2020-05-22,A,
          s,2020-05-22,B,
          s,2020-05-22,C,not_us_listed
          own,2020-05-22,A,
      - input: ref('int_dqm_ranks')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,score_source,rank,selected_count,failed_rule
          s,2020-05-22,A,stand_in_model,100,100,
          s,2020-05-22,B,stand_in_model,101,100,not_among_best
          own,2020-05-22,A,model_scores,,100,no_score
    expect:
      format: csv
      rows: |
        strategy_id,security_id,failed_rule,fallbacks,reserve_portfolio_id,reserve_rank
        s,A,,stand_in_model,,
        s,B,not_among_best,stand_in_model,s,1
        s,C,not_us_listed,,,
        own,A,no_score,,,
