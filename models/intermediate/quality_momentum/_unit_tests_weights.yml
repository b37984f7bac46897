unit_tests:
  - name: quality_momentum_caps_sectors_under_both_readings
    model: int_quality_momentum_sector_caps
    description: >
      Energy is half the universe, counting a company with no sector. A margin of 0.25 gives it
      0.75 as points and 0.625 as a share.
    given:
      - input: ref('int_quality_momentum_reviews')
        format: csv
        rows: |
          strategy_id,sector_cap_margin,sector_cap_reading,effective_date
          points,0.25,absolute,2020-03-20
          share,0.25,relative,2020-03-20
      - input: ref('int_quality_momentum_universe')
        format: csv
        rows: |
          effective_date,strategy_id,sector,company_float_cap
          2020-03-20,points,Energy,10
          2020-03-20,points,Energy,30
          2020-03-20,points,Utilities,20
          2020-03-20,points,,20
          2020-03-20,share,Energy,40
          2020-03-20,share,Utilities,40
    expect:
      format: csv
      rows: |
        strategy_id,sector,sector_cap
        points,Energy,0.75
        points,Utilities,0.5
        share,Energy,0.625
        share,Utilities,0.625

  - name: quality_momentum_counts_eligible_classes
    model: int_quality_momentum_classes
    description: A second class in the universe counts. One outside it, or a preferred one, does not.
    given:
      - input: ref('int_candidates')
        format: csv
        rows: |
          family,security_id,failed_rule,is_counted_class,shares_outstanding,float_factor
          quality_momentum,A,,true,100,0.5
          quality_momentum,A_SECOND,secondary_class,true,40,1
          quality_momentum,A_ADR,not_in_universe,true,100,1
          quality_momentum,A_PREFERRED,secondary_class,false,100,1
    expect:
      format: csv
      rows: |
        security_id,float_shares
        A,50
        A_SECOND,40

  - name: quality_momentum_weighs_on_the_weight_date
    model: int_quality_momentum_uncapped
    description: >
      Each class was worth 100 on the reference date. By the weight date A's first class has risen
      by half, B has split two for one, and SPIN has spun off half its value.
    given:
      - input: ref('int_quality_momentum_classes')
        format: csv
        rows: |
          strategy_id,effective_date,company_id,security_id,weight_day,price,split_factor,float_shares
          s,2020-03-20,A,A,14,10,1,10
          s,2020-03-20,A,A_SECOND,14,20,1,5
          s,2020-03-20,B,B,14,10,1,10
          s,2020-03-20,SPIN,SPIN,14,10,1,10
          s,2020-03-20,C,C,14,10,1,10
      - input: ref('int_quality_momentum_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,company_id
          s,2020-03-20,A,A
          s,2020-03-20,B,B
          s,2020-03-20,SPIN,SPIN
          s,2020-03-20,C,C
      - input: ref('int_quality_momentum_selection')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,is_selected
          s,2020-03-20,A,true
          s,2020-03-20,B,true
          s,2020-03-20,SPIN,true
          s,2020-03-20,C,false
      - input: ref('int_marks')
        format: csv
        rows: |
          security_id,day_number,price
          A,14,15
          A,20,99
          A_SECOND,14,20
          B,14,5
          SPIN,14,5
      - input: ref('int_adjustment_factors')
        format: csv
        rows: |
          security_id,from_day,to_day,split_factor,price_factor
          A,0,99,1,1
          A_SECOND,0,99,1,1
          B,0,12,1,1
          B,12,99,2,2
          SPIN,12,99,1,2
    expect:
      format: csv
      rows: |
        security_id,float_cap,uncapped_weight
        A,250,0.625
        B,100,0.25
        SPIN,50,0.125

  - name: quality_momentum_caps_stocks_then_sectors
    model: int_quality_momentum_capped
    description: >
      In sixteenths: A falls from 10 to the cap of 4, which doubles the others to 4, 4, 2 and 2.
      Energy then holds 8 against a cap of 4 and is halved. C is at the stock cap, so D and E take
      the excess.
    given:
      - input: ref('int_quality_momentum_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,stock_cap
          s,2020-03-20,0.25
      - input: ref('int_quality_momentum_uncapped')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,sector,uncapped_weight
          s,2020-03-20,A,Energy,0.625
          s,2020-03-20,B,Energy,0.125
          s,2020-03-20,C,Utilities,0.125
          s,2020-03-20,D,Materials,0.0625
          s,2020-03-20,E,Materials,0.0625
      - input: ref('int_quality_momentum_sector_caps')
        format: csv
        rows: |
          strategy_id,effective_date,sector,sector_cap
          s,2020-03-20,Energy,0.25
          s,2020-03-20,Utilities,0.75
          s,2020-03-20,Materials,0.75
    expect:
      format: csv
      rows: |
        security_id,weight,bound_by
        A,0.125,group
        B,0.125,group
        C,0.25,stock
        D,0.25,stock
        E,0.25,stock

  - name: quality_momentum_counts_ranked_stocks_as_candidates
    model: int_quality_momentum_weights
    description: >
      C has no momentum rank, so the review has two candidates.
    given:
      - input: ref('int_quality_momentum_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,selected_count
          s,2020-03-20,1
      - input: ref('int_quality_momentum_leaders')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,momentum_rank
          s,2020-03-20,A,1
          s,2020-03-20,B,2
          s,2020-03-20,C,
      - input: ref('int_quality_momentum_uncapped')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,sector
          s,2020-03-20,A,Energy
      - input: ref('int_quality_momentum_capped')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,weight
          s,2020-03-20,A,1
    expect:
      format: csv
      rows: |
        portfolio_id,security_id,side,weight,candidate_count,target_count
        s,A,long,1,2,1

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
