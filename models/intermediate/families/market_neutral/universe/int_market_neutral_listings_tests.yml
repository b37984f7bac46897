unit_tests:
  - name: market_neutral_ranks_only_eligible_listings_by_size
    model: int_market_neutral_listings
    given:
      - input: ref('int_market_neutral_reviews')
        rows:
          - review_id: 1
            strategy_id: s
            effective_date: 2020-01-10
            exchanges: NYSE|NASDAQ|PHLX
            domiciles: US|CA
            include_adrs: true
            accounting_standards: us_gaap
            universe_size: 3
      - input: ref('int_candidates')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,security_type,domicile,exchange,accounting_standard,company_market_cap,failed_rule
          s,2020-01-10,US,common,US,NYSE,us_gaap,40,
          s,2020-01-10,CANADIAN,common,CA,NASDAQ,us_gaap,30,
          s,2020-01-10,ADR,adr,JP,PHLX,us_gaap,20,
          s,2020-01-10,SMALL,common,US,NYSE,us_gaap,10,
          s,2020-01-10,IRISH,common,IE,NYSE,us_gaap,99,
          s,2020-01-10,STATELESS,common,,NYSE,us_gaap,99,
          s,2020-01-10,FUND,etf,US,NYSE,us_gaap,99,
          s,2020-01-10,AMEX,common,US,NYSE AMERICAN,us_gaap,99,
          s,2020-01-10,UNLISTED,common,US,,us_gaap,99,
          s,2020-01-10,IFRS,adr,GB,NYSE,ifrs,99,
          s,2020-01-10,UNSIZED,common,US,NYSE,us_gaap,,
          s,2020-01-10,HALTED,common,US,NYSE,us_gaap,99,halted
    expect:
      format: csv
      rows: |
        security_id,size_rank,failed_rule
        US,1,
        CANADIAN,2,
        ADR,3,
        SMALL,4,size_rank
        IRISH,,security_type
        STATELESS,,security_type
        FUND,,security_type
        AMEX,,exchange
        UNLISTED,,exchange
        IFRS,,accounting_standard
        UNSIZED,,size_rank
        HALTED,,halted
