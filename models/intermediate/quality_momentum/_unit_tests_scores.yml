unit_tests:
  - name: quality_momentum_starts_from_eligible_listings
    model: int_quality_momentum_universe
    description: >
      A second share class and a stock outside the list do not enter.
    given:
      - input: ref('int_quality_momentum_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,reference_date
          s,2020-03-20,2020-03-06
      - input: ref('int_candidates')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,failed_rule
          s,2020-03-20,A,
          s,2020-03-20,B,secondary_class
          s,2020-03-20,C,not_in_universe
      - input: ref('int_quality_momentum_classes')
        rows: []
    expect:
      format: csv
      rows: |
        security_id
        A

  - name: quality_momentum_weighs_later_days_more
    model: int_quality_momentum_momentum
    description: >
      Four days weigh 1 to 4. RISE gains 10% on the last and FADE on the first: a gain on a share
      p of the weight scores sqrt(p / (1 - p)), with p = 0.4 and 0.1. GAP has no close on day 3,
      so p = 4/7. Days outside the window do not count.
    given:
      - input: ref('int_quality_momentum_reviews')
        format: csv
        rows: |
          reference_date,reference_day,momentum_months
          2020-03-06,14,12
      - input: ref('int_calendar')
        format: csv
        rows: |
          calendar_date,day_number
          2019-03-06,10
      - input: ref('int_daily_returns')
        format: csv
        rows: |
          security_id,day_number,total_return,is_carried
          RISE,10,0.5,false
          RISE,11,0,false
          RISE,12,0,false
          RISE,13,0,false
          RISE,14,0.1,false
          RISE,15,0.5,false
          FADE,11,0.1,false
          FADE,12,0,false
          FADE,13,0,false
          FADE,14,0,false
          GAP,11,0,false
          GAP,12,0,false
          GAP,13,0,true
          GAP,14,0.1,false
          FLAT,12,,false
          FLAT,13,0.01,false
          FLAT,14,0.01,false
    expect:
      format: csv
      rows: |
        security_id,return_share,momentum
        RISE,1,0.816496581
        FADE,1,0.333333333
        GAP,0.75,1.154700538
        FLAT,0.5,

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

  - name: quality_momentum_averages_current_and_forward_ratios
    model: int_quality_momentum_ratios
    description: >
      BOTH has 100 shares, so it earns 20 now and 30 next year on a book of 100. NOW has no
      estimates, NEXT only estimates, and NEG no positive denominator.
    given:
      - input: ref('int_quality_momentum_universe')
        format: csv
        rows: |
          reference_date,security_id,company_id,price,company_market_cap
          2020-03-06,BOTH,b,10,1000
          2020-03-06,NOW,c,10,1000
          2020-03-06,NEXT,f,10,1000
          2020-03-06,NEG,n,10,1000
      - input: ref('int_financials')
        format: csv
        rows: |
          reference_date,company_id,net_income_common,net_income,equity,operating_cash_flow,total_debt,ebit,interest_expense
          2020-03-06,b,20,99,100,30,80,12,4
          2020-03-06,c,,50,100,20,80,,4
          2020-03-06,f,,,100,,80,-8,4
          2020-03-06,n,-20,-20,-100,30,0,12,0
      - input: ref('int_metrics')
        format: csv
        rows: |
          reference_date,security_id,forward_eps,forward_operating_cash_flow
          2020-03-06,BOTH,0.3,50
          2020-03-06,NEXT,0.75,60
          2020-03-06,NEG,1,1
    expect:
      format: csv
      rows: |
        security_id,return_on_equity,debt_coverage,interest_coverage,return_on_equity_note
        BOTH,0.25,0.5,3,
        NOW,0.5,0.25,,no_forward_earnings
        NEXT,0.75,0.75,-2,no_current_earnings
        NEG,,,,no_book_value

  - name: quality_momentum_averages_the_available_z_scores
    model: int_quality_momentum_quality
    description: >
      Returns on equity of 0, 0, 0, 0 and 5 have mean 1 and deviation 2, so E scores 2, which a
      limit of 1.5 clamps. Solvency is 3 for A and 1 for B, which score 1 and -1.
    given:
      - input: ref('int_quality_momentum_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,z_score_limit
          s,2020-03-20,1.5
      - input: ref('int_quality_momentum_ratios')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,return_on_equity,debt_coverage,interest_coverage
          s,2020-03-20,A,0,2,4
          s,2020-03-20,B,0,,1
          s,2020-03-20,C,0,,
          s,2020-03-20,D,0,,
          s,2020-03-20,E,5,,
          s,2020-03-20,F,,,
    expect:
      format: csv
      rows: |
        security_id,quality_score
        A,0.25
        B,-0.75
        C,-0.5
        D,-0.5
        E,1.5
        F,

  - name: quality_momentum_selects_by_quality_among_the_leaders
    model: int_quality_momentum_selection
    description: >
      E has the best quality but is no momentum leader. B and C tie, and the larger wins. D has no
      score and ranks after a negative one.
    given:
      - input: ref('int_quality_momentum_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,selected_count
          s,2020-03-20,2
      - input: ref('int_quality_momentum_leaders')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,company_market_cap,failed_rule
          s,2020-03-20,A,1,
          s,2020-03-20,B,2,
          s,2020-03-20,C,3,
          s,2020-03-20,D,9,
          s,2020-03-20,E,9,momentum_rank
      - input: ref('int_quality_momentum_quality')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,quality_score
          s,2020-03-20,A,1
          s,2020-03-20,B,-1
          s,2020-03-20,C,-1
          s,2020-03-20,D,
          s,2020-03-20,E,3
    expect:
      format: csv
      rows: |
        security_id,quality_rank,is_selected,reserve_rank
        A,1,true,
        C,2,true,
        B,3,false,1
        D,4,false,2
