unit_tests:
  - name: market_neutral_a_halted_constituent_stays_eligible
    description: >
      The first review holds A and not B, so the second admits A alone. Only that case holds C, which
      is halted at the third. So is FROZEN, which was halted through the second.
      Only a false case selected UNBOUGHT.
    model: int_market_neutral_true_cases
    given:
      - {input: ref('int_fixed_reviews'), rows: []}
      - {input: ref('int_market_neutral_reviews'), rows: []}
      - input: ref('int_market_neutral_halts')
        format: csv
        rows: |
          review_id,security_id,deciding_review_id,bit
          2,A,1,1
          2,B,1,2
          3,C,2,1
          3,FROZEN,1,2
          4,UNBOUGHT,2,1
      - input: ref('int_market_neutral_cases')
        format: csv
        rows: |
          case_id,review_id,all_bits,admitted_bits
          10,1,0,0
          20,2,3,0
          21,2,3,1
          22,2,3,2
          23,2,3,3
          30,3,3,0
          31,3,3,1
          32,3,3,2
          33,3,3,3
          40,4,1,0
          41,4,1,1
      - input: ref('int_market_neutral_case_weights')
        rows:
          - {case_id: 10, security_id: A}
          - {case_id: 10, security_id: FROZEN}
          - {case_id: 21, security_id: C}
          - {case_id: 20, security_id: UNBOUGHT}
    expect:
      rows: [{case_id: 10}, {case_id: 21}, {case_id: 33}, {case_id: 40}]

  - name: market_neutral_constituents_are_those_of_a_fixed_review
    description: The first review's long leg is fixed with B in the place of A. Its short C stays.
    model: int_market_neutral_true_cases
    given:
      - input: ref('int_fixed_reviews')
        rows: [{strategy_id: s, portfolio_id: s_long, effective_date: 2020-01-10, security_id: B}]
      - input: ref('int_market_neutral_reviews')
        rows: [{review_id: 1, strategy_id: s, effective_date: 2020-01-10}]
      - input: ref('int_market_neutral_halts')
        rows:
          - {review_id: 2, security_id: A, deciding_review_id: 1, bit: 1}
          - {review_id: 2, security_id: B, deciding_review_id: 1, bit: 2}
          - {review_id: 2, security_id: C, deciding_review_id: 1, bit: 4}
      - input: ref('int_market_neutral_cases')
        rows:
          - {case_id: 10, review_id: 1, strategy_id: s, all_bits: 0, admitted_bits: 0}
          - {case_id: 22, review_id: 2, strategy_id: s, all_bits: 7, admitted_bits: 2}
          - {case_id: 25, review_id: 2, strategy_id: s, all_bits: 7, admitted_bits: 5}
          - {case_id: 26, review_id: 2, strategy_id: s, all_bits: 7, admitted_bits: 6}
      - input: ref('int_market_neutral_case_weights')
        rows:
          - {case_id: 10, security_id: A, net_weight: 1}
          - {case_id: 10, security_id: C, net_weight: -1}
    expect:
      rows: [{case_id: 10}, {case_id: 26}]
