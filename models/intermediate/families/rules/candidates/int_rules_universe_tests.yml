unit_tests:
  - name: only_eligible_candidates_of_definitions_go_on
    model: int_rules_universe
    given:
      - input: ref('int_eligibility')
        format: csv
        rows: |
          family,security_id,failed_rule,market_cap
          rules,A,,10.126
          rules,B,halted,5
          dqm,C,,5
    expect:
      format: csv
      rows: |
        security_id,market_cap
        A,10.13
