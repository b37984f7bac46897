unit_tests:
  - name: quality_momentum_averages_current_and_forward_ratios
    model: int_quality_momentum_ratios
    description: >
      BOTH has 100 shares, so it earns 20 now and 30 next year on a book of 100. NOW has no
      estimates, NEXT only estimates, and NEG no positive denominator.
    given:
      - input: ref('int_quality_momentum_universe')
        format: csv
        rows: |
          reference_date,security_id,company_id,price,company_market_cap
          2020-03-06,BOTH,b,10,1000
          2020-03-06,NOW,c,10,1000
          2020-03-06,NEXT,f,10,1000
          2020-03-06,NEG,n,10,1000
      - input: ref('int_financials')
        format: csv
        rows: |
          reference_date,company_id,net_income_common,net_income,equity,operating_cash_flow,total_debt,ebit,interest_expense
          2020-03-06,b,20,99,100,30,80,12,4
          2020-03-06,c,,50,100,20,80,,4
          2020-03-06,f,,,100,,80,-8,4
          2020-03-06,n,-20,-20,-100,30,0,12,0
      - input: ref('int_metrics')
        format: csv
        rows: |
          reference_date,security_id,forward_eps,forward_operating_cash_flow
          2020-03-06,BOTH,0.3,50
          2020-03-06,NEXT,0.75,60
          2020-03-06,NEG,1,1
    expect:
      format: csv
      rows: |
        security_id,return_on_equity,debt_coverage,interest_coverage,return_on_equity_note
        BOTH,0.25,0.5,3,
        NOW,0.5,0.25,,no_forward_earnings
        NEXT,0.75,0.75,-2,no_current_earnings
        NEG,,,,no_book_value
