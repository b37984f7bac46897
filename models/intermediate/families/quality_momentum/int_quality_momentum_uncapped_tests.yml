unit_tests:
  - name: quality_momentum_weighs_on_the_weight_date
    model: int_quality_momentum_uncapped
    description: >
      Each class was worth 100 on the reference date. By the weight date A's first class has risen
      by half, B has split two for one, and SPIN has spun off half its value.
    given:
      - input: ref('int_quality_momentum_classes')
        format: csv
        rows: |
          strategy_id,effective_date,company_id,security_id,weight_day,price,split_factor,float_shares
          s,2020-03-20,A,A,14,10,1,10
          s,2020-03-20,A,A_SECOND,14,20,1,5
          s,2020-03-20,B,B,14,10,1,10
          s,2020-03-20,SPIN,SPIN,14,10,1,10
          s,2020-03-20,C,C,14,10,1,10
      - input: ref('int_quality_momentum_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,company_id
          s,2020-03-20,A,A
          s,2020-03-20,B,B
          s,2020-03-20,SPIN,SPIN
          s,2020-03-20,C,C
      - input: ref('int_quality_momentum_selection')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,is_selected
          s,2020-03-20,A,true
          s,2020-03-20,B,true
          s,2020-03-20,SPIN,true
          s,2020-03-20,C,false
      - input: ref('int_marks')
        format: csv
        rows: |
          security_id,day_number,price
          A,14,15
          A,20,99
          A_SECOND,14,20
          B,14,5
          SPIN,14,5
      - input: ref('int_adjustment_factors')
        format: csv
        rows: |
          security_id,from_day,to_day,split_factor,price_factor
          A,0,99,1,1
          A_SECOND,0,99,1,1
          B,0,12,1,1
          B,12,99,2,2
          SPIN,12,99,1,2
    expect:
      format: csv
      rows: |
        security_id,float_cap,uncapped_weight
        A,250,0.625
        B,100,0.25
        SPIN,50,0.125
