unit_tests:
  - name: market_neutral_audit_says_why_a_stock_was_left_out
    description: >
      Of seven ranked stocks with two wanted a side, the plain picks are 1, 2, 5 and 6, as 7 cannot
      be borrowed. NEW is halted, and no constituent.
    model: int_market_neutral_audit
    given:
      - input: ref('int_market_neutral_reviews')
        rows:
          - {review_id: 1, strategy_id: s, is_warm_up: false, names_per_side: 2, stock_cap: 0.5}
      - input: ref('int_market_neutral_screens')
        format: csv
        rows: |
          review_id,security_id,failed_rule
          1,A,
          1,B,
          1,C,
          1,D,
          1,E,
          1,F,
          1,G,
          1,NEW,
          1,REIT,reit
          1,UNSCORED,
      - input: ref('int_market_neutral_scores')
        rows: [{review_id: 1, security_id: NEW, score: 9, is_halted: true, score_source: supplied}]
      - input: ref('int_market_neutral_borrow_costs')
        rows:
          - {review_id: 1, security_id: B, can_short: false}
          - {review_id: 1, security_id: G, can_short: false}
      - input: ref('int_market_neutral_ranks')
        format: csv
        rows: |
          review_id,security_id,rank,can_long,can_short,is_plain_pick
          1,A,1,true,false,true
          1,B,2,true,false,true
          1,C,3,true,false,false
          1,D,4,false,false,false
          1,E,5,false,true,true
          1,F,6,false,true,true
          1,G,7,false,false,false
      - input: ref('int_market_neutral_positions')
        rows:
          - {review_id: 1, security_id: A, side: long, weight: 0.5}
          - {review_id: 1, security_id: F, side: short, weight: 0.5}
    expect:
      format: csv
      rows: |
        security_id,failed_rule,fallbacks,reserve_portfolio_id,reserve_rank
        A,,,,
        B,exposure_limits,,s_long,1
        C,rank,,s_long,2
        D,rank,,,
        E,exposure_limits,,s_short,1
        NEW,halted,,,
        F,,borrow_cost_unknown,,
        G,borrow_cost,,,
        REIT,reit,,,
        UNSCORED,score,,,
