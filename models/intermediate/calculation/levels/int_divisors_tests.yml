unit_tests:
  - name: worked_week_review_moves_the_divisor
    description: The review swaps 1,250 million for 1,000 million, so the divisor falls by a fifth.
    model: int_divisors
    config: {tags: [worked_week]}
    given:
      - input: ref('int_daily_flows')
        format: csv
        rows: |
          return_type,period_id,day_number,is_first_period,is_review,market_value,premium,absorbed,owed,cash
          total,1,1,true,true,1000000000,0,0,0,0
          total,1,2,true,false,1050000000,0,0,0,0
          total,1,3,true,false,1125000000,0,0,0,0
          total,1,4,true,false,1230000000,0,0,0,20000000
          total,2,4,false,true,1000000000,0,0,0,0
          total,2,5,false,false,1025000000,0,0,0,0
          total,2,6,false,false,1025000000,0,0,0,0
    expect:
      format: csv
      rows: |
        day_number,open_factor,close_factor,review_factor,divisor,level
        1,1,1,1,1000000000,1
        2,1,1,1,1000000000,1.05
        3,1,1,1,1000000000,1.125
        4,1,1,0.8,1000000000,1.25
        5,1,1,1,800000000,1.28125
        6,1,1,1,800000000,1.28125

  - name: worked_week_under_standard_absorbs_and_owes
    description: >
      The spin-off gives 950 / 1,050 before Wednesday's open, the dividend 1,150 / 1,170 after
      Thursday's close, and the review 1,000 / 1,150.
    model: int_divisors
    config: {tags: [worked_week]}
    given:
      - input: ref('int_daily_flows')
        format: csv
        rows: |
          day_number,is_first_period,is_review,market_value,premium,absorbed,owed,cash
          1,true,true,1000000000,0,0,0,0
          2,true,false,1050000000,0,0,0,0
          3,true,false,1025000000,0,-100000000,0,0
          4,true,false,1150000000,0,0,20000000,0
          4,false,true,1000000000,0,0,0,0
          5,false,false,1025000000,0,0,0,0
    expect:
      format: csv
      rows: |
        day_number,open_factor,close_factor,review_factor
        1,1,1,1
        2,1,1,1
        3,0.9047619047619048,1,1
        4,1,0.9829059829059829,0.8695652173913043
        5,1,1,1

  - name: a_level_of_zero_is_the_last
    description: The day on which all is lost has a level, and the next has none.
    model: int_divisors
    given:
      - input: ref('int_daily_flows')
        format: csv
        rows: |
          day_number,is_first_period,is_review,market_value,premium,absorbed,owed,cash,worthless_day
          1,true,true,100,0,0,0,0,2
          2,true,false,0,-100,0,0,0,2
          3,true,false,0,0,0,0,0,2
    expect:
      rows: [{day_number: 1, level: 1}, {day_number: 2, level: 0}]
