unit_tests:
  - name: quality_momentum_keeps_the_best_by_momentum
    model: int_quality_momentum_leaders
    description: >
      Two go on. B and C tie, and the larger wins. Exactly 90% of the days is enough. Stocks that
      cannot be scored or weighted take no rank.
    given:
      - input: ref('int_quality_momentum_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,reference_date,momentum_months,min_return_share,momentum_count
          s,2020-03-20,2020-03-06,12,0.9,2
      - input: ref('int_quality_momentum_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,sector,company_market_cap,company_float_cap
          s,2020-03-20,A,Energy,1,1
          s,2020-03-20,B,Energy,2,2
          s,2020-03-20,C,Energy,3,1
          s,2020-03-20,D,,1,1
          s,2020-03-20,E,Energy,1,0
          s,2020-03-20,F,Energy,1,1
          s,2020-03-20,G,Energy,1,1
          s,2020-03-20,H,Energy,1,1
      - input: ref('int_quality_momentum_momentum')
        format: csv
        rows: |
          reference_date,momentum_months,security_id,return_share,momentum
          2020-03-06,12,A,0.9,0.3
          2020-03-06,12,B,1,0.2
          2020-03-06,12,C,1,0.2
          2020-03-06,12,D,1,0.9
          2020-03-06,12,E,1,0.9
          2020-03-06,12,F,0.89,0.9
          2020-03-06,12,G,1,
    expect:
      format: csv
      rows: |
        security_id,momentum_rank,failed_rule
        A,1,
        C,2,
        B,3,momentum_rank
        D,,no_sector
        E,,no_float_cap
        F,,too_few_returns
        G,,no_momentum
        H,,too_few_returns
