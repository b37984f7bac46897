unit_tests:
  - name: a_share_jump_needs_a_second_report_and_a_hundredfold_never_counts
    description: >
      A spikes once. B grows tenfold, which its next report confirms. C grows a hundredfold and stays
      there. D grows ninefold, which is no jump.
    model: int_share_jumps
    given:
      - input: ref('int_market_settings')
        rows: [{share_jump_factor: 10, share_error_factor: 100}]
      - input: ref('int_share_reports')
        format: csv
        rows: |
          security_id,report_number,unit_shares
          A,1,100
          A,2,100000
          A,3,101
          B,1,100
          B,2,1000
          B,3,1010
          B,4,1020
          C,1,100
          C,2,10000
          C,3,10000
          D,1,100
          D,2,900
    expect:
      format: csv
      rows: |
        security_id,report_number
        A,2
        B,2
        C,2
        C,3
