unit_tests:
  - name: only_the_slice_cuts_a_stock_off
    model: int_rules_sliced_off
    given:
      - input: ref('int_rules_values')
        format: csv
        rows: |
          security_id,section,is_failed
          A,slice,true
          B,slice,false
          C,screens,true
    expect:
      format: csv
      rows: |
        security_id
        A
