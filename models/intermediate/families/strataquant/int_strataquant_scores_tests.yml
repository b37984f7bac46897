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
