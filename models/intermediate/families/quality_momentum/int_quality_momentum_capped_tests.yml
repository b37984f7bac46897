unit_tests:
  - name: quality_momentum_caps_stocks_then_sectors
    model: int_quality_momentum_capped
    description: >
      In sixteenths: A falls from 10 to the cap of 4, which doubles the others to 4, 4, 2 and 2.
      Energy then holds 8 against a cap of 4 and is halved. C is at the stock cap, so D and E take
      the excess.
    given:
      - input: ref('int_quality_momentum_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,stock_cap
          s,2020-03-20,0.25
      - input: ref('int_quality_momentum_uncapped')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,sector,uncapped_weight
          s,2020-03-20,A,Energy,0.625
          s,2020-03-20,B,Energy,0.125
          s,2020-03-20,C,Utilities,0.125
          s,2020-03-20,D,Materials,0.0625
          s,2020-03-20,E,Materials,0.0625
      - input: ref('int_quality_momentum_sector_caps')
        format: csv
        rows: |
          strategy_id,effective_date,sector,sector_cap
          s,2020-03-20,Energy,0.25
          s,2020-03-20,Utilities,0.75
          s,2020-03-20,Materials,0.75
    expect:
      format: csv
      rows: |
        security_id,weight,bound_by
        A,0.125,group
        B,0.125,group
        C,0.25,stock
        D,0.25,stock
        E,0.25,stock
