unit_tests:
  - name: hedged_dividend_flags_thin_and_empty_sectors
    model: int_hedged_dividend_flags
    description: >
      Energy is matched name for name, Materials is one short, and Utilities has none.
    given:
      - input: ref('int_hedged_dividend_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,shorts_per_long
          s,2020-03-31,2
      - input: ref('int_hedged_dividend_weights')
        format: csv
        rows: |
          strategy_id,effective_date,sector,side
          s,2020-03-31,Energy,long
          s,2020-03-31,Energy,short
          s,2020-03-31,Energy,short
          s,2020-03-31,Materials,long
          s,2020-03-31,Materials,short
          s,2020-03-31,Utilities,long
    expect:
      format: csv
      rows: |
        sector,long_flag,short_flag
        Energy,,empty_sector_spread
        Materials,,few_shorts_in_sector; empty_sector_spread
        Utilities,sector_without_shorts,
