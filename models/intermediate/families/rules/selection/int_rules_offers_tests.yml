unit_tests:
  - name: ranks_enter_stay_or_fill
    model: int_rules_offers
    given:
      - input: ref('int_rules_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,has_started,is_reweight,select_enter,target_count,select_stay
          X,2020-01-31,true,false,1,2,3
      - {input: "ref('int_rules_decisions')", rows: []}
      - input: ref('int_rules_ranks')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,rank
          X,2020-01-31,A,1
          X,2020-01-31,B,2
          X,2020-01-31,C,3
          X,2020-01-31,D,4
      - {input: "ref('int_rules_sliced_off')", rows: []}
      - {input: "ref('stg_committee_decisions')", rows: []}
      - {input: "ref('int_rules_universe')", rows: []}
      - {input: "ref('int_rules_screens')", rows: []}
    expect:
      format: csv
      rows: |
        security_id,enters,may_stay,may_fill
        A,true,true,true
        B,false,true,true
        C,false,true,false
