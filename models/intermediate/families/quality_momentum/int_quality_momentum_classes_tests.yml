unit_tests:
  - name: quality_momentum_counts_eligible_classes
    model: int_quality_momentum_classes
    description: A second class in the universe counts. One outside it, or a preferred one, does not.
    given:
      - input: ref('int_candidates')
        format: csv
        rows: |
          family,security_id,failed_rule,is_counted_class,shares_outstanding,float_factor
          quality_momentum,A,,true,100,0.5
          quality_momentum,A_SECOND,secondary_class,true,40,1
          quality_momentum,A_ADR,not_in_universe,true,100,1
          quality_momentum,A_PREFERRED,secondary_class,false,100,1
    expect:
      format: csv
      rows: |
        security_id,float_shares
        A,50
        A_SECOND,40
