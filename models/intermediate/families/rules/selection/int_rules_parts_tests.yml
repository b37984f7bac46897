unit_tests:
  - name: the_rest_is_held_within_the_slice_and_kept_at_a_reweighting
    description: >
      A is selected, C is outside the slice, and D has no rank.
    model: int_rules_parts
    given:
      - input: ref('int_rules_ranks')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,rank
          X,2020-01-31,A,1
          X,2020-01-31,B,2
          X,2020-01-31,C,3
          X,2020-01-31,D,
      - input: ref('int_rules_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,is_reweight,has_started,has_memory,has_part,ever_has_part,holds_rest,target_count
          X,2020-01-31,false,true,true,true,true,true,1
          X,2020-02-28,true,true,true,true,true,true,1
      - input: ref('int_rules_choices')
        format: csv
        rows: |
          strategy_id,effective_date,security_id
          X,2020-01-31,A
      - input: ref('int_rules_sliced_off')
        format: csv
        rows: |
          strategy_id,effective_date,security_id
          X,2020-01-31,C
      - input: ref('int_rules_offers')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,rank,enters,may_stay,may_fill,is_of_part
          X,2020-02-28,A,0,false,true,false,true
          X,2020-02-28,B,0,false,true,false,true
      - {input: "ref('int_rules_list_steps')", rows: []}
      - {input: "ref('int_rules_decisions')", rows: []}
      - {input: "ref('int_fixed_reviews')", rows: []}
    expect:
      format: csv
      rows: |
        effective_date,security_id
        2020-01-31,B
        2020-02-28,B
