models:
  - name: int_dqm_reviews
    description: The parameters of each DQM review and the source of its scores.
  - name: int_dqm_universe
    description: Each candidate against the screens and the cut to the largest companies.
  - name: int_dqm_factor_scores
    description: The signed z-score of each factor within its sector.
  - name: int_dqm_group_scores
    description: The score and the weight of each factor group for each stock.
  - name: int_dqm_scores
    description: The score of each stock in the universe, from the open stand-in or from model_scores.
  - name: int_dqm_ranks
    description: The universe in order of score, and the cut to the best.
  - name: int_dqm_weights
    description: What DQM holds after each review.
  - name: int_dqm_audit
    description: Each candidate with the first rule that excluded it, its score, rank and flags.
  - name: int_dqm_steps
    description: The value and threshold of each step that a candidate reached.

unit_tests:
  - name: dqm_takes_supplied_scores_review_by_review
    model: int_dqm_reviews
    given:
      - input: ref('int_review_parameters')
        format: csv
        rows: |
          strategy_id,family,effective_date,parameter,value
          dqm,dqm,2020-02-24,selected_count,100
          dqm,dqm,2020-05-22,selected_count,50
      - input: ref('int_supplied_scores')
        rows:
          - {strategy_id: dqm, effective_date: 2020-05-22, security_id: A}
          - {strategy_id: dqm, effective_date: 2020-05-22, security_id: B}
          - {strategy_id: other, effective_date: 2020-02-24, security_id: A}
    expect:
      rows:
        - {effective_date: 2020-02-24, selected_count: 100, score_source: stand_in_model}
        - {effective_date: 2020-05-22, selected_count: 50, score_source: model_scores}

  - name: dqm_universe_is_the_largest_us_common_stocks
    model: int_dqm_universe
    given:
      - input: ref('int_dqm_reviews')
        rows: [{strategy_id: s, effective_date: 2020-05-22, universe_size: 2}]
      - input: ref('int_candidates')
        format: csv
        rows: |
          strategy_id,family,effective_date,is_warm_up,security_id,failed_rule,security_type,domicile,is_us_exchange,company_market_cap
          s,dqm,2020-05-22,false,HALTED,halted,adr,US,true,900
          s,dqm,2020-05-22,false,ADR,,adr,CA,true,900
          s,dqm,2020-05-22,false,FOREIGN,,common,CA,false,900
          s,dqm,2020-05-22,false,NOWHERE,,common,,true,900
          s,dqm,2020-05-22,false,OTC,,common,US,false,900
          s,dqm,2020-05-22,false,UNSIZED,,common,US,true,
          s,dqm,2020-05-22,false,Z,,common,US,true,300
          s,dqm,2020-05-22,false,B,,common,US,true,200
          s,dqm,2020-05-22,false,A,,common,US,true,200
    expect:
      format: csv
      rows: |
        security_id,size_rank,failed_rule
        HALTED,,halted
        ADR,,not_common_stock
        FOREIGN,,not_us_domiciled
        NOWHERE,,not_us_domiciled
        OTC,,not_us_listed
        UNSIZED,,no_market_cap
        Z,1,
        A,2,
        B,3,not_among_largest

  - name: dqm_factors_are_signed_z_scores_within_the_sector
    description: >
      Two stocks of a sector lie one deviation either side of its mean, clamped here to a half. A
      stock alone in its sector scores 0. Stocks outside the universe or without a sector, and
      factors that are not listed, take no part.
    model: int_dqm_factor_scores
    given:
      - input: ref('int_dqm_reviews')
        rows:
          - {strategy_id: s, effective_date: 2020-05-22, z_score_limit: 3}
          - {strategy_id: clamped, effective_date: 2020-05-22, z_score_limit: 0.5}
      - input: ref('dqm_factors')
        rows: [{factor: good, direction: 1}, {factor: bad, direction: -1}]
      - input: ref('int_dqm_universe')
        format: csv
        rows: |
          strategy_id,effective_date,reference_date,security_id,sector,failed_rule
          s,2020-05-22,2020-05-13,A,Energy,
          s,2020-05-22,2020-05-13,B,Energy,
          s,2020-05-22,2020-05-13,SMALL,Energy,not_among_largest
          s,2020-05-22,2020-05-13,ALONE,Utilities,
          s,2020-05-22,2020-05-13,UNSORTED,,
          clamped,2020-05-22,2020-05-13,A,Energy,
          clamped,2020-05-22,2020-05-13,B,Energy,
      - input: ref('int_factors')
        format: csv
        rows: |
          reference_date,security_id,factor,value
          2020-05-13,A,good,6
          2020-05-13,B,good,2
          2020-05-13,A,bad,6
          2020-05-13,B,bad,2
          2020-05-13,A,unlisted,1
          2020-05-13,SMALL,good,100
          2020-05-13,ALONE,good,100
          2020-05-13,UNSORTED,good,100
    expect:
      format: csv
      rows: |
        strategy_id,security_id,factor,factor_score
        s,A,good,1
        s,B,good,-1
        s,A,bad,-1
        s,B,bad,1
        s,ALONE,good,0
        clamped,A,good,0.5
        clamped,B,good,-0.5
        clamped,A,bad,-0.5
        clamped,B,bad,0.5

  - name: dqm_groups_average_their_factors_and_take_the_sector_weight
    model: int_dqm_group_scores
    given:
      - input: ref('int_review_parameters')
        format: csv
        rows: |
          strategy_id,family,effective_date,parameter,value
          s,dqm,2020-05-22,weight.credit,2
          s,dqm,2020-05-22,weight.credit.energy,
          s,dqm,2020-05-22,weight.credit.real_estate,0.5
      - input: ref('int_dqm_factor_scores')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,sector,factor_group,factor_score
          s,2020-05-22,A,Energy,credit,2
          s,2020-05-22,A,Energy,credit,-1
          s,2020-05-22,B,Real Estate,credit,3
    expect:
      rows:
        - {security_id: A, group_score: 0.5, factor_count: 2, group_weight: 2}
        - {security_id: B, group_score: 3, factor_count: 1, group_weight: 0.5}

  - name: dqm_score_weighs_the_groups_that_exist_or_is_supplied
    description: A scores (3 x 1 - 1 x 2) / 4. B has one group, and C only one without weight. A has three of four factors.
    model: int_dqm_scores
    given:
      - input: ref('int_dqm_reviews')
        rows:
          - {strategy_id: s, effective_date: 2020-05-22, score_source: stand_in_model}
          - {strategy_id: own, effective_date: 2020-05-22, score_source: model_scores}
      - input: ref('int_dqm_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,failed_rule
          s,2020-05-22,A,
          s,2020-05-22,B,
          s,2020-05-22,C,
          own,2020-05-22,A,
          own,2020-05-22,B,
          own,2020-05-22,SMALL,not_among_largest
      - input: ref('int_dqm_group_scores')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,group_score,group_weight,factor_count
          s,2020-05-22,A,1,3,2
          s,2020-05-22,A,-2,1,1
          s,2020-05-22,B,2,3,2
          s,2020-05-22,C,2,0,1
          own,2020-05-22,A,1,1,1
          own,2020-05-22,B,1,1,1
      - input: ref('dqm_factors')
        rows: [{factor: a}, {factor: b}, {factor: c}, {factor: d}]
      - input: ref('int_supplied_scores')
        rows:
          - {strategy_id: own, effective_date: 2020-05-22, security_id: A, score: -7}
          - {strategy_id: own, effective_date: 2020-05-22, security_id: SMALL, score: 9}
    expect:
      format: csv
      rows: |
        strategy_id,security_id,score,coverage
        s,A,0.25,0.75
        s,B,2,0.5
        s,C,,0.25
        own,A,-7,1
        own,B,,1

  - name: dqm_takes_the_best_scores_and_breaks_ties_by_size_then_id
    model: int_dqm_ranks
    given:
      - input: ref('int_dqm_reviews')
        rows:
          - {strategy_id: s, effective_date: 2020-05-22, selected_count: 3}
          - {strategy_id: own, effective_date: 2020-05-22, selected_count: 3}
      - input: ref('int_dqm_scores')
        format: csv
        rows: |
          strategy_id,effective_date,score_source,security_id,sector,score,company_market_cap
          s,2020-05-22,stand_in_model,BEST,Energy,2,1
          s,2020-05-22,stand_in_model,LARGE,Energy,1,9
          s,2020-05-22,stand_in_model,B,Energy,1,5
          s,2020-05-22,stand_in_model,A,Energy,1,5
          s,2020-05-22,stand_in_model,BLANK,Energy,,99
          s,2020-05-22,stand_in_model,UNSORTED,,,99
          own,2020-05-22,model_scores,UNSORTED,,4,99
    expect:
      format: csv
      rows: |
        strategy_id,security_id,rank,failed_rule
        s,BEST,1,
        s,LARGE,2,
        s,A,3,
        s,B,4,not_among_best
        s,BLANK,,no_score
        s,UNSORTED,,no_sector
        own,UNSORTED,1,

  - name: dqm_weights_are_equal_even_when_the_index_is_short_of_names
    model: int_dqm_weights
    given:
      - input: ref('int_dqm_universe')
        format: csv
        rows: |
          strategy_id,effective_date,size_rank
          s,2020-05-22,1
          s,2020-05-22,2
          s,2020-05-22,3
          s,2020-05-22,
      - input: ref('int_dqm_ranks')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,selected_count,failed_rule
          s,2020-05-22,A,100,
          s,2020-05-22,B,100,
          s,2020-05-22,C,100,no_score
    expect:
      rows:
        - {portfolio_id: s, security_id: A, weight: 0.5, candidate_count: 3, target_count: 100}
        - {portfolio_id: s, security_id: B, weight: 0.5, candidate_count: 3, target_count: 100}

  - name: dqm_audit_flags_the_stand_in_and_orders_the_reserves
    model: int_dqm_audit
    given:
      - input: ref('int_dqm_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,failed_rule
          s,2020-05-22,A,
          s,2020-05-22,B,
          s,2020-05-22,C,not_us_listed
          own,2020-05-22,A,
      - input: ref('int_dqm_ranks')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,score_source,rank,selected_count,failed_rule
          s,2020-05-22,A,stand_in_model,100,100,
          s,2020-05-22,B,stand_in_model,101,100,not_among_best
          own,2020-05-22,A,model_scores,,100,no_score
    expect:
      format: csv
      rows: |
        strategy_id,security_id,failed_rule,fallbacks,reserve_portfolio_id,reserve_rank
        s,A,,stand_in_model,,
        s,B,not_among_best,stand_in_model,s,1
        s,C,not_us_listed,,,
        own,A,no_score,,,
