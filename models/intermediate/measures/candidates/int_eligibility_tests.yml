unit_tests:
  - name: the_most_liquid_class_still_in_represents_its_company
    model: int_eligibility
    given:
      - input: ref('int_reviews')
        rows: [{strategy_id: s, effective_date: 2020-01-06, reference_date: 2019-12-31}]
      - input: ref('int_definition_universes')
        format: sql
        rows: select 'other' as strategy_id, date '2020-01-06' as effective_date, 'OUTSIDE' as security_id
      - input: ref('int_unmeasured_classes')
        format: sql
        rows: select 's' as strategy_id, date '2020-01-06' as effective_date, 'UNSIZED' as security_id
      - input: ref('int_exclusions')
        rows: [{strategy_id: s, effective_date: 2020-01-06, security_id: EXCLUDED}]
      - input: ref('int_universes')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,universe_source
          s,2020-01-06,HALTED,LIST
          s,2020-01-06,UNSIZED,LIST
          s,2020-01-06,LIQUID,LIST
          s,2020-01-06,THIN,LIST
          s,2020-01-06,STALE,LIST
          s,2020-01-06,BANKRUPT,LIST
          s,2020-01-06,EXCLUDED,LIST
      - input: ref('int_snapshots')
        format: csv
        rows: |
          reference_date,security_id,company_id,security_type,turnover_60d,is_trading,is_halted,is_bankrupt
          2019-12-31,HALTED,A,common,30,true,true,false
          2019-12-31,UNSIZED,A,common,25,true,false,false
          2019-12-31,LIQUID,A,common,20,true,false,false
          2019-12-31,THIN,A,common,10,true,false,false
          2019-12-31,STALE,B,common,10,false,false,false
          2019-12-31,BANKRUPT,C,common,10,true,false,true
          2019-12-31,EXCLUDED,D,common,10,true,false,false
          2019-12-31,OUTSIDE,E,common,10,true,false,false
    expect:
      format: csv
      rows: |
        security_id,failed_rule
        HALTED,halted
        UNSIZED,secondary_class
        LIQUID,
        THIN,secondary_class
        STALE,no_recent_price
        BANKRUPT,bankrupt
        EXCLUDED,committee_exclusion
        OUTSIDE,not_in_universe
