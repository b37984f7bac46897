unit_tests:
  - name: a_reweighting_heeds_the_decisions_since_the_review_before
    model: int_rules_decisions
    given:
      - input: ref('int_rules_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,has_started,is_reweight,ranked_count,target_count
          X,2020-01-31,true,false,3,3
          X,2020-03-31,true,true,0,0
      - input: ref('stg_committee_decisions')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,decision,other_security_id
          X,2020-01-31,A,remove,
          X,2020-02-28,B,replace,N
          X,2020-03-31,C,replace,
          X,2020-02-28,D,exclude,
    expect:
      format: csv
      rows: |
        security_id,replacement_id,takes_next_best
        B,N,false
        C,,true
