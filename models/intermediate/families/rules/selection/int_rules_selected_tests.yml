unit_tests:
  - name: a_member_stays_and_coverage_fills_up_only_at_first
    description: >
      In X, B keeps its place ahead of D. Y selects by coverage, so at its second review D does not
      fill the place that is free.
    model: int_rules_selected
    given:
      - input: ref('int_rules_offers')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,rank,enters,may_stay,may_fill,is_of_part
          X,2020-01-31,A,1,true,true,true,false
          X,2020-01-31,B,2,false,true,true,false
          X,2020-02-28,C,1,true,true,true,false
          X,2020-02-28,D,2,false,true,true,false
          Y,2020-01-31,A,1,true,true,true,false
          Y,2020-01-31,B,2,false,true,true,false
          Y,2020-02-28,C,1,true,true,true,false
          Y,2020-02-28,D,2,false,true,true,false
          X,2020-02-28,B,3,false,true,false,false
      - {input: "ref('int_rules_list_steps')", rows: []}
      - input: ref('int_rules_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,is_by_coverage,target_count,has_started,has_memory,has_part,is_reweight
          X,2020-01-31,false,2,true,true,false,false
          X,2020-02-28,false,2,true,true,false,false
          Y,2020-01-31,true,2,true,true,false,false
          Y,2020-02-28,true,2,true,true,false,false
      - {input: "ref('int_rules_decisions')", rows: []}
      - {input: "ref('int_fixed_reviews')", rows: []}
    expect:
      format: csv
      rows: |
        strategy_id,effective_date,security_id
        X,2020-01-31,A
        X,2020-01-31,B
        X,2020-02-28,C
        X,2020-02-28,B
        Y,2020-01-31,A
        Y,2020-01-31,B
        Y,2020-02-28,C
