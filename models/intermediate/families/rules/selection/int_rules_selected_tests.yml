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

  - name: a_selected_stock_comes_back_as_a_joiner_and_not_as_the_next_best
    description: >
      A, B and C are selected. A and B leave the list, and are not replaced. Then C leaves. In X,
      the better ranked A is passed over for D. In Y, A joins that day.
    model: int_rules_selected
    given:
      - input: ref('int_rules_offers')
        format: sql
        rows: |
          select
              strategy_id, effective_date::date as effective_date, security_id, 0 as rank,
              effective_date = '2020-01-31' and security_id <> 'D' as enters,
              effective_date = '2020-03-31' as may_stay, false as may_fill, false as is_of_part
          from (values ('X'), ('Y')) as indices (strategy_id)
          cross join (values ('2020-01-31'), ('2020-03-31')) as reviews (effective_date)
          cross join (values ('A'), ('B'), ('C'), ('D')) as stocks (security_id)
      - input: ref('int_rules_list_steps')
        format: csv
        rows: |
          strategy_id,trade_date,has_part,security_id,rank
          X,2020-02-10,false,A,
          X,2020-02-10,false,B,
          X,2020-02-20,false,C,
          X,2020-02-20,false,A,1
          X,2020-02-20,false,D,4
          Y,2020-02-10,false,A,
          Y,2020-02-10,false,B,
          Y,2020-02-20,false,C,
          Y,2020-02-20,false,A,0
          Y,2020-02-20,false,D,4
      - input: ref('int_rules_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,is_by_coverage,target_count,has_started,has_memory,has_part,is_reweight
          X,2020-01-31,false,3,true,true,false,false
          X,2020-03-31,false,3,true,true,false,true
          Y,2020-01-31,false,3,true,true,false,false
          Y,2020-03-31,false,3,true,true,false,true
      - {input: "ref('int_rules_decisions')", rows: []}
      - {input: "ref('int_fixed_reviews')", rows: []}
    expect:
      format: csv
      rows: |
        strategy_id,effective_date,security_id
        X,2020-01-31,A
        X,2020-01-31,B
        X,2020-01-31,C
        X,2020-03-31,D
        Y,2020-01-31,A
        Y,2020-01-31,B
        Y,2020-01-31,C
        Y,2020-03-31,A
