unit_tests:
  - name: quality_momentum_caps_sectors_under_both_readings
    model: int_quality_momentum_sector_caps
    description: >
      Energy is half the universe, counting a company with no sector. A margin of 0.25 gives it
      0.75 as points and 0.625 as a share.
    given:
      - input: ref('int_quality_momentum_reviews')
        format: csv
        rows: |
          strategy_id,sector_cap_margin,sector_cap_reading,effective_date
          points,0.25,absolute,2020-03-20
          share,0.25,relative,2020-03-20
      - input: ref('int_quality_momentum_universe')
        format: csv
        rows: |
          effective_date,strategy_id,sector,company_float_cap
          2020-03-20,points,Energy,10
          2020-03-20,points,Energy,30
          2020-03-20,points,Utilities,20
          2020-03-20,points,,20
          2020-03-20,share,Energy,40
          2020-03-20,share,Utilities,40
    expect:
      format: csv
      rows: |
        strategy_id,sector,sector_cap
        points,Energy,0.75
        points,Utilities,0.5
        share,Energy,0.625
        share,Utilities,0.625
