unit_tests:
  - name: a_suspension_lasts_until_its_own_kind_of_end
    model: int_suspensions
    given:
      - input: ref('int_filed_actions')
        format: csv
        rows: |
          security_id,day_number,moment,action_type
          A,10,10,halt
          A,11,11,halt
          A,12,12,bankruptcy
          A,14,14,resume
    expect:
      format: csv
      rows: |
        kind,from_day,to_day
        halt,10,14
        bankruptcy,12,999999
