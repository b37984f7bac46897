unit_tests:
  - name: the_last_selection_is_remembered_when_a_slice_comes_or_goes
    description: >
      A and B are always selected. In February alone, a slice holds only A. The reweighting that
      follows looks back to the holdings.
    model: int_rules_last_members
    given:
      - input: ref('int_rules_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,has_started,is_reweight,has_part,ever_has_part,has_memory
          X,2020-01-31,true,false,false,true,true
          X,2020-02-28,true,false,true,true,true
          X,2020-03-13,true,true,true,true,true
          X,2020-03-31,true,false,false,true,true
      - input: ref('int_rules_held')
        format: csv
        rows: |
          strategy_id,effective_date,security_id
          X,2020-01-31,A
          X,2020-01-31,B
          X,2020-02-28,A
      - input: ref('int_rules_choices')
        format: csv
        rows: |
          strategy_id,effective_date,security_id
          X,2020-02-28,A
          X,2020-02-28,B
    expect:
      format: csv
      rows: |
        effective_date,security_id
        2020-02-28,A
        2020-02-28,B
        2020-03-13,A
        2020-03-31,A
        2020-03-31,B
