unit_tests:
  - name: quality_momentum_starts_from_eligible_listings
    model: int_quality_momentum_universe
    description: >
      A second share class and a stock outside the list do not enter.
    given:
      - input: ref('int_quality_momentum_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,reference_date
          s,2020-03-20,2020-03-06
      - input: ref('int_candidates')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,failed_rule
          s,2020-03-20,A,
          s,2020-03-20,B,secondary_class
          s,2020-03-20,C,not_in_universe
      - input: ref('int_quality_momentum_classes')
        rows: []
    expect:
      format: csv
      rows: |
        security_id
        A
