unit_tests:
  - name: ranks_close_up_after_each_group_keeps_its_best
    description: >
      C and D tie, and D is larger.
    model: int_rules_ranks
    given:
      - input: ref('int_rules_scores')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,reference_date,merit,market_cap
          X,2020-01-31,A,2020-01-31,9,1
          X,2020-01-31,B,2020-01-31,8,1
          X,2020-01-31,C,2020-01-31,7,1
          X,2020-01-31,D,2020-01-31,7,2
      - input: ref('int_review_rules')
        format: csv
        rows: |
          strategy_id,effective_date,rules_id,select_per_group_field,select_per_group_max
          X,2020-01-31,X,sector,1
      - input: ref('int_field_values')
        format: csv
        rows: |
          field,security_id,value,valid_from,valid_to
          sector,A,Energy,2000-01-01,2030-01-01
          sector,B,Energy,2000-01-01,2030-01-01
          sector,C,Utilities,2000-01-01,2030-01-01
    expect:
      format: csv
      rows: |
        security_id,group_rank,rank
        A,1,1
        B,2,
        C,1,3
        D,1,2
