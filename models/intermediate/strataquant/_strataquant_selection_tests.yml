version: 2

unit_tests:
  - name: strataquant_ties_and_styles
    description: >
      Every growth sum and value sum is 10. Without the lesser factor, growth orders B, A, then C
      and D, where D has a market cap and C none. Value orders C, then A, B and D, where B is
      largest and A precedes D by id. A takes growth, B value, C and D the better.
    model: int_strataquant_scores
    given:
      - input: ref('int_strataquant_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,style,company_market_cap
          s,2020-01-06,A,growth,100
          s,2020-01-06,B,value,200
          s,2020-01-06,C,both,
          s,2020-01-06,D,,100
      - input: ref('int_strataquant_factor_ranks')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,style,breaks_ties,factor_rank
          s,2020-01-06,A,growth,true,5
          s,2020-01-06,A,growth,false,5
          s,2020-01-06,B,growth,true,4
          s,2020-01-06,B,growth,false,6
          s,2020-01-06,C,growth,true,6
          s,2020-01-06,C,growth,false,4
          s,2020-01-06,D,growth,true,6
          s,2020-01-06,D,growth,false,4
          s,2020-01-06,A,value,true,7
          s,2020-01-06,A,value,false,3
          s,2020-01-06,B,value,true,7
          s,2020-01-06,B,value,false,3
          s,2020-01-06,C,value,true,3
          s,2020-01-06,C,value,false,7
          s,2020-01-06,D,value,true,7
          s,2020-01-06,D,value,false,3
    expect:
      format: csv
      rows: |
        security_id,growth_rank,value_rank,score
        A,2,3,2
        B,1,2,2
        C,4,1,1
        D,3,4,3

  - name: strataquant_the_sum_comes_before_tie_breaks
    description: >
      A has the lower sums, though B is larger and better without the lesser factor. A growth
      stock keeps its growth rank.
    model: int_strataquant_scores
    given:
      - input: ref('int_strataquant_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,style,company_market_cap
          s,2020-01-06,A,growth,100
          s,2020-01-06,B,growth,200
      - input: ref('int_strataquant_factor_ranks')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,style,breaks_ties,factor_rank
          s,2020-01-06,A,growth,true,5
          s,2020-01-06,A,growth,false,1
          s,2020-01-06,B,growth,true,4
          s,2020-01-06,B,growth,false,3
          s,2020-01-06,A,value,true,9
          s,2020-01-06,B,value,true,2
    expect:
      format: csv
      rows: |
        security_id,growth_sum,growth_rank,value_rank,score
        A,6,1,2,1
        B,7,2,1,2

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

  - name: strataquant_quintiles_of_41_and_37
    description: >
      41 names split 8, 8, 8, 8, 9 and 37 names split 7, 7, 8, 7, 8. The weights are fifteenths.
    model: int_strataquant_quintiles
    given:
      - input: ref('int_strataquant_selection')
        format: sql
        rows: |
          select portfolio_id, 's' as strategy_id, date '2020-01-06' as effective_date,
              sector_rank, kept_count, sector_rank <= kept_count as is_selected
          from (values ('EN', 41), ('UT', 37)) as portfolios (portfolio_id, kept_count)
          cross join range(1, 56) as ranks (sector_rank)
      - input: ref('int_review_parameters')
        format: csv
        rows: |
          strategy_id,effective_date,parameter,value
          s,2020-01-06,weight.quintile_1,5
          s,2020-01-06,weight.quintile_2,4
          s,2020-01-06,weight.quintile_3,3
          s,2020-01-06,weight.quintile_4,2
          s,2020-01-06,weight.quintile_5,1
    expect:
      format: csv
      rows: |
        portfolio_id,quintile,last_rank,stock_count,quintile_weight
        EN,1,8,8,3.3333333333333331e-01
        EN,2,16,8,2.6666666666666666e-01
        EN,3,24,8,2.0000000000000001e-01
        EN,4,32,8,1.3333333333333333e-01
        EN,5,41,9,6.6666666666666666e-02
        UT,1,7,7,3.3333333333333331e-01
        UT,2,14,7,2.6666666666666666e-01
        UT,3,22,8,2.0000000000000001e-01
        UT,4,29,7,1.3333333333333333e-01
        UT,5,37,8,6.6666666666666666e-02

  - name: strataquant_few_names_rescale
    description: >
      One name is in quintile 5 and holds everything. Two are in quintiles 3 and 5, so hold 3 to
      1. Four fill quintiles 2 to 5.
    model: int_strataquant_quintiles
    given:
      - input: ref('int_strataquant_selection')
        format: sql
        rows: |
          select portfolio_id, 's' as strategy_id, date '2020-01-06' as effective_date,
              sector_rank, kept_count, sector_rank <= kept_count as is_selected
          from (values ('EN', 1), ('UT', 2), ('MT', 4)) as portfolios (portfolio_id, kept_count)
          cross join range(1, 56) as ranks (sector_rank)
      - input: ref('int_review_parameters')
        format: csv
        rows: |
          strategy_id,effective_date,parameter,value
          s,2020-01-06,weight.quintile_1,5
          s,2020-01-06,weight.quintile_2,4
          s,2020-01-06,weight.quintile_3,3
          s,2020-01-06,weight.quintile_4,2
          s,2020-01-06,weight.quintile_5,1
    expect:
      format: csv
      rows: |
        portfolio_id,quintile,quintile_weight
        EN,5,1
        UT,3,0.75
        UT,5,0.25
        MT,2,0.4
        MT,3,0.3
        MT,4,0.2
        MT,5,0.1

  - name: strataquant_equal_within_a_quintile
    description: >
      Two stocks halve their quintile's weight; a stock below the cut gets none.
    model: int_strataquant_weights
    given:
      - input: ref('int_strataquant_selection')
        format: csv
        rows: |
          portfolio_id,effective_date,security_id,sector_rank
          EN,2020-01-06,A,1
          EN,2020-01-06,B,2
          EN,2020-01-06,C,3
          EN,2020-01-06,D,4
      - input: ref('int_strataquant_quintiles')
        format: csv
        rows: |
          portfolio_id,effective_date,first_rank,last_rank,stock_count,quintile_weight
          EN,2020-01-06,1,1,1,0.75
          EN,2020-01-06,2,3,2,0.25
    expect:
      format: csv
      rows: |
        security_id,weight
        A,0.75
        B,0.125
        C,0.125

  - name: strataquant_audit_gives_the_first_failed_rule
    description: >
      Each candidate leaves with its first failure and its fallbacks. The best stock below the cut
      is the first reserve.
    model: int_strataquant_audit
    given:
      - input: ref('int_candidates')
        format: csv
        rows: |
          strategy_id,effective_date,family,is_warm_up,security_id,failed_rule
          s,2020-01-06,strataquant,false,IN,
          s,2020-01-06,strataquant,false,CUT,
          s,2020-01-06,strataquant,false,BARE,
          s,2020-01-06,strataquant,false,THIN,
          s,2020-01-06,strataquant,false,HALT,halted
      - input: ref('int_strataquant_factor_ranks')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,factor,step,source,value
          s,2020-01-06,IN,book_yield,3,annual_report,0.5
          s,2020-01-06,IN,price_return_12m,,,
          s,2020-01-06,CUT,book_yield,1,latest_quarter,0.5
      - input: ref('int_strataquant_scores')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,sector,style,score
          s,2020-01-06,IN,Energy,both,3
          s,2020-01-06,CUT,Energy,value,9
          s,2020-01-06,BARE,,,1
      - input: ref('int_strataquant_selection')
        format: csv
        rows: |
          strategy_id,effective_date,portfolio_id,security_id,sector_rank,kept_count,is_selected
          s,2020-01-06,EN,IN,1,1,true
          s,2020-01-06,EN,CUT,2,1,false
    expect:
      format: csv
      rows: |
        security_id,failed_rule,score,rank,fallbacks,reserve_portfolio_id,reserve_rank
        IN,,3,1,price_return_12m_missing; book_yield_from_annual_report,,
        CUT,below_cut,9,2,,EN,1
        BARE,no_sector,1,,style_missing,,
        THIN,illiquid,,,,,
        HALT,halted,,,,,
