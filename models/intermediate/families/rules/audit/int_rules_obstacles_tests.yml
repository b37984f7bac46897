unit_tests:
  - name: a_measure_that_no_stock_has_is_named_first
    model: int_rules_obstacles
    given:
      - input: ref('int_rules_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,is_reweight,has_started
          X,2020-01-31,false,false
      - {input: "ref('int_rules_uncapped')", rows: []}
      - input: ref('int_measure_requests')
        format: csv
        rows: |
          strategy_id,effective_date,request_id,measure,kind,inputs,passes_missing
          X,2020-01-31,1,sales,report,fundamentals,false
      - {input: "ref('int_measure_values')", rows: []}
      - {input: "ref('int_rules_screens')", rows: []}
      - {input: "ref('int_rules_wording')", rows: []}
      - input: ref('int_review_rules')
        format: csv
        rows: |
          strategy_id,effective_date
          X,2020-01-31
    expect:
      format: csv
      rows: |
        obstacle
        "No stock has sales, which needs fundamentals known by then. Add that data, or choose another measure."
