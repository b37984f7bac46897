unit_tests:
  - name: joiners_come_before_the_next_best_ahead_of_a_reweighting
    description: >
      A leaves on day 15 and J joins. H is halted, and OFF is not on the list. No reweighting
      follows the day on which R leaves.
    model: int_rules_list_steps
    given:
      - input: ref('int_rules_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,selection_date,effective_day,weight_day,has_started,is_reweight,ranked_count,target_count,has_part,holds_rest
          X,2020-01-31,2020-01-31,10,10,true,false,4,1,false,false
          X,2020-03-31,2020-01-31,20,20,true,true,0,1,false,false
      - input: ref('int_review_rules')
        format: csv
        rows: |
          strategy_id,effective_date,followed_list,schedule_on_list_change
          X,2020-01-31,L,replace
          X,2020-03-31,L,replace
      - input: ref('int_list_spans')
        format: csv
        rows: |
          universe_id,security_id,from_day,to_day
          L,A,0,15
          L,J,15,99
          L,H,0,99
          L,R,0,25
      - input: ref('int_trading_days')
        format: csv
        rows: |
          day_number,trade_date
          15,2020-02-28
          25,2020-04-30
      - input: ref('int_rules_ranks')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,rank
          X,2020-01-31,A,1
          X,2020-01-31,H,2
          X,2020-01-31,OFF,3
          X,2020-01-31,R,4
      - {input: "ref('int_rules_sliced_off')", rows: []}
      - {input: "ref('stg_committee_decisions')", rows: []}
      - input: ref('int_listings')
        format: csv
        rows: |
          security_id
          A
          J
          H
          OFF
          R
      - input: ref('int_untradable_spans')
        format: sql
        rows: |
          select 'H' as security_id, 14 as from_day, 16 as to_day
      - input: ref('int_market_exits')
        format: sql
        rows: |
          select 'none' as portfolio_id, 'none' as security_id, 0 as day_number,
              0 as quoted_again_day, 0 as reinstated_day
    expect:
      format: csv
      rows: |
        security_id,rank
        A,
        J,0
        R,4
