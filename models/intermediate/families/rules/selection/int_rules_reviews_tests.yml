unit_tests:
  - name: an_index_starts_when_it_fills_its_count
    description: >
      The reweighting holds the part that was selected, although the slice is gone by then.
    model: int_rules_reviews
    given:
      - input: ref('int_rules_ranks')
        format: csv
        rows: |
          strategy_id,effective_date,rank
          X,2020-01-31,1
          X,2020-02-28,1
          X,2020-02-28,2
      - {input: "ref('int_rules_coverage')", rows: []}
      - {input: "ref('int_fixed_reviews')", rows: []}
      - input: ref('int_definition_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,is_reweight
          X,2020-01-31,false
          X,2020-02-28,false
          X,2020-03-31,true
      - input: ref('int_review_rules')
        format: csv
        rows: |
          strategy_id,effective_date,select_count,named_count,select_stay,has_part
          X,2020-01-31,2,0,0,false
          X,2020-02-28,2,0,0,true
          X,2020-03-31,2,0,0,false
    expect:
      format: csv
      rows: |
        effective_date,has_started,selection_date,has_part
        2020-01-31,false,2020-01-31,false
        2020-02-28,true,2020-02-28,true
        2020-03-31,true,2020-02-28,true
