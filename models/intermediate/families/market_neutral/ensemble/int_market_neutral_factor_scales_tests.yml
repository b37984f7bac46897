unit_tests:
  - name: market_neutral_scales_are_the_first_values_to_reach_each_share
    description: >
      Of 17 betas, the 2nd is the first to reach a sixteenth, the 9th a half and the 16th fifteen
      sixteenths. Of two volatilities, the lower reaches a half exactly. No signal uses size.
    model: int_market_neutral_factor_scales
    given:
      - input: ref('market_neutral_signal_factors')
        rows: [{factor: beta}, {factor: beta}, {factor: volatility}]
      - input: ref('int_market_neutral_factors')
        format: sql
        rows: |
          select 1 as review_id, 'beta' as factor, range::double as value from range(1, 18)
          union all values (1, 'volatility', 0.5), (1, 'volatility', 0.25), (1, 'size', 9)
    expect:
      rows:
        - {factor: beta, low: 2, middle: 9, high: 16}
        - {factor: volatility, low: 0.25, middle: 0.25, high: 0.5}
