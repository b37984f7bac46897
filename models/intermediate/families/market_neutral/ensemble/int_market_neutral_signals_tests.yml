unit_tests:
  - name: market_neutral_signals_are_signed_cut_off_and_compared_within_sectors
    description: >
      Low volatility is safe. A's 0.1 and B's 0.5 lie one deviation either side of their mean. C and
      D are both beyond the cut-off, so they tie. B has no beta, and its volatility serves alone.
    model: int_market_neutral_signals
    given:
      - input: ref('int_market_neutral_reviews')
        rows: [{review_id: 1, signal_limit: 3, band_width: 0.8}]
      - input: ref('market_neutral_signals')
        rows: [{signal_number: 18, signal: RISK}]
      - input: ref('market_neutral_signal_factors')
        rows:
          - {signal: RISK, factor: volatility, direction: -1}
          - {signal: RISK, factor: beta, direction: -1}
      - input: ref('int_market_neutral_factor_scales')
        rows:
          - {review_id: 1, reference_date: 2020-01-09, factor: volatility, low: 0.1, middle: 0.3, high: 0.5}
          - {review_id: 1, reference_date: 2020-01-09, factor: beta, low: 0.5, middle: 1, high: 1.5}
      - input: ref('int_market_neutral_members')
        format: csv
        rows: |
          review_id,reference_date,security_id,size_rank,sector
          1,2020-01-09,A,1,Energy
          1,2020-01-09,B,2,Energy
          1,2020-01-09,C,3,Utilities
          1,2020-01-09,D,4,Utilities
      - input: ref('int_factors')
        format: csv
        rows: |
          reference_date,security_id,factor,value
          2020-01-09,A,volatility,0.1
          2020-01-09,A,beta,1
          2020-01-09,B,volatility,0.5
          2020-01-09,C,volatility,0.6
          2020-01-09,D,volatility,60
    expect:
      rows:
        - {size_rank: 1, signal_number: 18, value: 1000, band: 1}
        - {size_rank: 2, signal_number: 18, value: -1000, band: -1}
        - {size_rank: 3, signal_number: 18, value: 0, band: 0}
        - {size_rank: 4, signal_number: 18, value: 0, band: 0}
