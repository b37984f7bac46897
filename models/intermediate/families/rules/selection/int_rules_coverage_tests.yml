unit_tests:
  - name: a_count_covers_the_share_of_its_stocks
    model: int_rules_coverage
    given:
      - input: ref('int_rules_ranks')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,rank
          X,2020-01-31,A,1
          X,2020-01-31,B,2
          X,2020-01-31,C,3
          X,2020-01-31,D,
      - input: ref('int_rules_values')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,section,value
          X,2020-01-31,A,select,50
          X,2020-01-31,B,select,30
          X,2020-01-31,C,select,20
          X,2020-01-31,D,select,99
      - input: ref('int_review_rules')
        format: csv
        rows: |
          strategy_id,effective_date,rules_id,select_count,select_band
          X,2020-01-31,X,2,0.05
    expect:
      format: csv
      rows: |
        security_id,share_above,coverage,to_enter,to_stay
        A,0,0.8,0.75,0.85
        B,0.5,0.8,0.75,0.85
        C,0.8,0.8,0.75,0.85
