unit_tests:
  - name: quality_momentum_audits_the_first_rule_failed
    model: int_quality_momentum_audit
    description: >
      A shared rule comes first, then momentum, then quality. Only a leader is a reserve.
    given:
      - input: ref('int_candidates')
        format: csv
        rows: |
          strategy_id,effective_date,family,is_warm_up,security_id,failed_rule
          s,2020-03-20,quality_momentum,false,A,
          s,2020-03-20,quality_momentum,false,B,
          s,2020-03-20,quality_momentum,false,C,
          s,2020-03-20,quality_momentum,false,D,halted
          s,2020-03-20,dqm,false,E,
      - input: ref('int_quality_momentum_leaders')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,failed_rule
          s,2020-03-20,A,
          s,2020-03-20,B,
          s,2020-03-20,C,momentum_rank
      - input: ref('int_quality_momentum_ratios')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,return_on_equity_note,debt_coverage_note
          s,2020-03-20,A,no_earnings,no_cash_flow
          s,2020-03-20,B,,
      - input: ref('int_quality_momentum_quality')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,quality_score
          s,2020-03-20,A,1
          s,2020-03-20,B,0
      - input: ref('int_quality_momentum_selection')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,quality_rank,is_selected,reserve_rank
          s,2020-03-20,A,1,true,
          s,2020-03-20,B,2,false,1
    expect:
      format: csv
      rows: |
        security_id,failed_rule,fallbacks,reserve_portfolio_id,reserve_rank
        A,,no_earnings; no_cash_flow,,
        B,quality_rank,,s,1
        C,momentum_rank,,,
        D,halted,,,
