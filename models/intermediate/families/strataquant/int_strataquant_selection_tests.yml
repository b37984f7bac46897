unit_tests:
  - name: strataquant_cut_keeps_three_quarters
    description: >
      Five stocks keep three, with a tied score going to the larger company. A sector of one keeps
      it. A stock without a sector is not placed.
    model: int_strataquant_selection
    given:
      - input: ref('int_strataquant_scores')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,sector,score,company_market_cap
          s,2020-01-06,A,Energy,2,1
          s,2020-01-06,B,Energy,7,1
          s,2020-01-06,C,Energy,30,1
          s,2020-01-06,D,Energy,30,2
          s,2020-01-06,E,Energy,31,9
          s,2020-01-06,F,Utilities,900,1
          s,2020-01-06,G,,1,1
      - input: ref('int_strataquant_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,keep_share,min_count
          s,2020-01-06,0.75,0
      - input: ref('int_portfolios')
        format: csv
        rows: |
          portfolio_id,strategy_id,segment
          EN,s,Energy
          MT,s,Materials
          UT,s,Utilities
    expect:
      format: csv
      rows: |
        portfolio_id,security_id,sector_rank,kept_count,is_selected
        EN,A,1,3,true
        EN,B,2,3,true
        EN,D,3,3,true
        EN,C,4,3,false
        EN,E,5,3,false
        UT,F,1,1,true

  - name: strataquant_minimum_count
    description: >
      With a minimum of four, a sector of five keeps four and a sector of two keeps both, short of
      its target. A sector of seven keeps its usual five.
    model: int_strataquant_selection
    given:
      - input: ref('int_strataquant_scores')
        format: sql
        rows: |
          select 's' as strategy_id, date '2020-01-06' as effective_date, sector,
              concat(sector, score) as security_id, null::string as industry, score,
              1e9 as company_market_cap
          from (values ('Energy', 5), ('Utilities', 2), ('Materials', 7)) as sectors (sector, size)
          inner join range(1, 10) as scores (score) on score <= size
      - input: ref('int_strataquant_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,keep_share,min_count
          s,2020-01-06,0.75,4
      - input: ref('int_portfolios')
        format: csv
        rows: |
          portfolio_id,strategy_id,segment
          EN,s,Energy
          MT,s,Materials
          UT,s,Utilities
    expect:
      format: csv
      rows: |
        portfolio_id,sector_rank,target_count,kept_count,is_selected
        EN,1,4,4,true
        EN,2,4,4,true
        EN,3,4,4,true
        EN,4,4,4,true
        EN,5,4,4,false
        UT,1,4,2,true
        UT,2,4,2,true
        MT,1,5,5,true
        MT,2,5,5,true
        MT,3,5,5,true
        MT,4,5,5,true
        MT,5,5,5,true
        MT,6,5,5,false
        MT,7,5,5,false
