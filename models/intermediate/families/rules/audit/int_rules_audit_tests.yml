unit_tests:
  - name: each_stock_has_the_first_rule_that_it_failed
    description: >
      D is outside the slice, and so is no reserve.
    model: int_rules_audit
    given:
      - input: ref('int_rules_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,selection_date,has_started,is_reweight,has_part,holds_rest
          X,2020-01-31,2020-01-31,true,false,true,false
      - input: ref('int_rules_ranks')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,rank
          X,2020-01-31,A,1
          X,2020-01-31,B,2
          X,2020-01-31,C,3
          X,2020-01-31,D,4
      - input: ref('int_rules_sliced_off')
        format: csv
        rows: |
          strategy_id,effective_date,security_id
          X,2020-01-31,B
          X,2020-01-31,D
      - {input: "ref('int_rules_last_members')", rows: []}
      - input: ref('int_rules_choices')
        format: csv
        rows: |
          strategy_id,effective_date,security_id
          X,2020-01-31,A
          X,2020-01-31,B
      - {input: "ref('int_rules_decisions')", rows: []}
      - {input: "ref('int_rules_members')", rows: []}
      - {input: "ref('int_rules_bounds')", rows: []}
      - input: ref('int_eligibility')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,failed_rule
          X,2020-01-31,A,
          X,2020-01-31,B,
          X,2020-01-31,C,
          X,2020-01-31,D,
          X,2020-01-31,E,
          X,2020-01-31,F,halted
      - input: ref('int_rules_screens')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,failed_step
          X,2020-01-31,E,102
      - input: ref('int_rules_weights')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,weight
          X,2020-01-31,A,1
    expect:
      format: csv
      rows: |
        security_id,failed_rule,reserve_rank
        A,,
        B,slice_1,
        C,rank,3
        D,rank,
        E,screen_2,
        F,halted,

  - name: a_selected_stock_that_is_no_longer_held_is_no_reserve
    description: >
      January selects A and B, and not C. A is gone by the first reweighting, and B leaves its list
      and comes back before the second.
    model: int_rules_audit
    given:
      - input: ref('int_rules_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,selection_date,has_started,is_reweight,holds_rest
          X,2020-03-31,2020-01-31,true,true,false
      - input: ref('int_rules_ranks')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,rank
          X,2020-01-31,A,1
          X,2020-01-31,B,2
          X,2020-01-31,C,3
      - input: ref('int_rules_choices')
        format: csv
        rows: |
          strategy_id,effective_date,security_id
          X,2020-01-31,A
          X,2020-01-31,B
      - input: ref('int_rules_last_members')
        format: csv
        rows: |
          strategy_id,effective_date,security_id
          X,2020-03-31,B
      - input: ref('int_eligibility')
        format: csv
        rows: |
          strategy_id,effective_date,security_id
          X,2020-03-31,A
          X,2020-03-31,B
          X,2020-03-31,C
      - {input: "ref('int_rules_sliced_off')", rows: []}
      - {input: "ref('int_rules_decisions')", rows: []}
      - {input: "ref('int_rules_members')", rows: []}
      - {input: "ref('int_rules_bounds')", rows: []}
      - {input: "ref('int_rules_screens')", rows: []}
      - {input: "ref('int_rules_weights')", rows: []}
    expect:
      format: csv
      rows: |
        security_id,was_member,failed_rule,reserve_rank
        A,false,not_a_member,
        B,true,not_a_member,
        C,false,not_a_member,3
