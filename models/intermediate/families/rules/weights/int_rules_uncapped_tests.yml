unit_tests:
  - name: neutral_shares_each_groups_weight_among_its_holdings
    description: >
      Energy has three quarters of the float cap, and the group of D has none.
    model: int_rules_uncapped
    given:
      - input: ref('int_rules_members')
        format: csv
        rows: |
          strategy_id,effective_date,security_id
          X,2020-01-31,A
          X,2020-01-31,B
          X,2020-01-31,C
          X,2020-01-31,D
      - {input: "ref('int_rules_values')", rows: []}
      - {input: "ref('int_definition_steps')", rows: []}
      - {input: "ref('int_rules_ranks')", rows: []}
      - {input: "ref('int_definitions')", rows: []}
      - input: ref('int_rules_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id
          X,2020-01-31,A
          X,2020-01-31,B
          X,2020-01-31,C
          X,2020-01-31,D
      - input: ref('int_rules_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,selection_date
          X,2020-01-31,2020-01-31
      - input: ref('int_rules_neutral')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,group_value,group_float_cap
          X,2020-01-31,A,Energy,300
          X,2020-01-31,B,Energy,300
          X,2020-01-31,C,Utilities,100
          X,2020-01-31,D,,0
    expect:
      format: csv
      rows: |
        security_id,uncapped_weight
        A,0.375
        B,0.375
        C,0.25
