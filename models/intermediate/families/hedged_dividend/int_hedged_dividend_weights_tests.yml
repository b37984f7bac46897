unit_tests:
  - name: hedged_dividend_matches_sector_weights
    model: int_hedged_dividend_weights
    description: >
      Utilities has half the longs and no short, so Energy and Materials get half the short leg
      each. Materials found one short for its two places, which takes the weight of both.
    given:
      - input: ref('int_hedged_dividend_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,long_count,shorts_per_long
          s,2020-03-31,4,2
      - input: ref('int_hedged_dividend_list')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,sector
          s,2020-03-31,A,Energy
          s,2020-03-31,B,Materials
          s,2020-03-31,C,Utilities
          s,2020-03-31,D,Utilities
          s,2020-03-31,X,Energy
          s,2020-03-31,Y,Energy
          s,2020-03-31,Z,Materials
      - input: ref('int_hedged_dividend_longs')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,fits_caps,failed_rule
          s,2020-03-31,A,true,
          s,2020-03-31,B,true,
          s,2020-03-31,C,true,
          s,2020-03-31,D,true,
          s,2020-03-31,E,false,sector_cap
      - input: ref('int_hedged_dividend_shorts')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,sector,short_places,failed_rule
          s,2020-03-31,X,Energy,2,
          s,2020-03-31,Y,Energy,2,
          s,2020-03-31,Z,Materials,2,
          s,2020-03-31,E,Energy,2,short_rank
    expect:
      format: csv
      rows: |
        portfolio_id,security_id,weight,candidate_count,target_count
        s_long,A,0.25,4,4
        s_long,B,0.25,4,4
        s_long,C,0.25,4,4
        s_long,D,0.25,4,4
        s_short,X,0.25,4,8
        s_short,Y,0.25,4,8
        s_short,Z,0.5,4,8
