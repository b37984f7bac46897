unit_tests:
  - name: a_screen_is_put_into_words
    model: int_rules_wording
    given:
      - input: ref('int_definition_steps')
        format: csv
        rows: |
          rules_id,section,item,step_number,kind,measure,months,years_ago,direction,top_count,per_group_field,per_group_max
          X,screens,1,101,paid,dividends,12,2,1,30,sector,5
      - {input: "ref('int_definition_rows')", rows: []}
      - {input: "ref('int_capped_fields')", rows: []}
    expect:
      format: csv
      rows: |
        rule,description
        screen_1,Screen 1: dividends over 12 months 2 years ago (among the best 5 of its sector and among the highest 30)
