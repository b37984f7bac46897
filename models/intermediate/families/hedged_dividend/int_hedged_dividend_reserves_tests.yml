unit_tests:
  - name: hedged_dividend_keeps_a_reserve_for_one_leg
    model: int_hedged_dividend_reserves
    description: >
      A and B qualify as longs, and B fits the caps. C and D can only be shorts. E is short
      already, F is biotechnology, and G's sector has no long.
    given:
      - input: ref('int_hedged_dividend_payers')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,dividend_yield
          s,2020-03-31,A,0.05
          s,2020-03-31,B,0.04
          s,2020-03-31,C,0.01
          s,2020-03-31,D,0
          s,2020-03-31,E,0.03
          s,2020-03-31,F,0
          s,2020-03-31,G,0
      - input: ref('int_hedged_dividend_longs')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,yield_rank,fits_caps
          s,2020-03-31,A,5,false
          s,2020-03-31,B,6,true
          s,2020-03-31,E,7,true
      - input: ref('int_hedged_dividend_shorts')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,short_places,failed_rule
          s,2020-03-31,A,2,short_rank
          s,2020-03-31,B,2,biotechnology
          s,2020-03-31,C,2,short_rank
          s,2020-03-31,D,2,short_rank
          s,2020-03-31,E,2,
          s,2020-03-31,F,2,biotechnology
          s,2020-03-31,G,0,short_rank
    expect:
      format: csv
      rows: |
        security_id,reserve_portfolio_id,reserve_rank
        B,s_long,1
        A,s_long,2
        D,s_short,1
        C,s_short,2
