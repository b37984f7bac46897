unit_tests:
  - name: market_neutral_picks_the_two_ends_and_never_crosses_the_middle
    description: >
      Ties in score go to size, then the id. G cannot be borrowed, so the shorts are E and F. The
      case admits one of two halted stocks.
    model: int_market_neutral_case_ranks
    given:
      - input: ref('int_market_neutral_cases')
        rows: [{case_id: 1, review_id: 1, names_per_side: 2, admitted_bits: 2}]
      - input: ref('int_market_neutral_halts')
        rows: [{review_id: 1, security_id: NEW, bit: 1}, {review_id: 1, security_id: D, bit: 2}]
      - input: ref('int_market_neutral_scores')
        format: csv
        rows: |
          review_id,security_id,score,company_market_cap
          1,A,5,1
          1,B,5,1
          1,C,5,2
          1,D,9,1
          1,E,3,1
          1,F,2,1
          1,G,1,1
          1,NEW,10,1
          1,UNSCORED,,9
      - input: ref('int_market_neutral_borrow_costs')
        format: csv
        rows: |
          review_id,security_id,can_short
          1,A,true
          1,B,true
          1,C,true
          1,D,true
          1,E,true
          1,F,true
          1,G,false
          1,NEW,true
          1,UNSCORED,true
    expect:
      format: csv
      rows: |
        security_id,rank,can_long,can_short,is_plain_pick
        D,1,true,false,true
        C,2,true,false,true
        A,3,true,false,false
        B,4,false,false,false
        E,5,false,true,true
        F,6,false,true,true
        G,7,false,false,false
