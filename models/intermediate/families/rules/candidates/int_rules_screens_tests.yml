unit_tests:
  - name: a_count_ranks_what_the_groups_and_the_earlier_screens_leave
    description: >
      A has failed. Energy may keep one, which is B. The best two of B, D and E stay.
    model: int_rules_screens
    given:
      - input: ref('int_rules_values')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,reference_date,section,step_number,is_failed,top_number,top_count,per_group_field,per_group_max,direction,value,steady_value
          X,2020-01-31,A,2020-01-31,screens,101,true,0,,,,1,0,0
          X,2020-01-31,A,2020-01-31,screens,102,false,2,2,sector,1,1,9,9
          X,2020-01-31,B,2020-01-31,screens,102,false,2,2,sector,1,1,8,8
          X,2020-01-31,C,2020-01-31,screens,102,false,2,2,sector,1,1,7,7
          X,2020-01-31,D,2020-01-31,screens,102,false,2,2,sector,1,1,6,6
          X,2020-01-31,E,2020-01-31,screens,102,false,2,2,sector,1,1,5,5
      - input: ref('int_field_values')
        format: csv
        rows: |
          field,security_id,value,valid_from,valid_to
          sector,A,Energy,2000-01-01,2030-01-01
          sector,B,Energy,2000-01-01,2030-01-01
          sector,C,Energy,2000-01-01,2030-01-01
          sector,D,Utilities,2000-01-01,2030-01-01
      - {input: "ref('int_definition_steps')", rows: []}
    expect:
      format: csv
      rows: |
        security_id,failed_step,full_group
        A,101,
        C,102,Energy
        E,102,
