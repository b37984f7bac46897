unit_tests:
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
