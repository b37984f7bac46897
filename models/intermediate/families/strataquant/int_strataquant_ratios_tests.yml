unit_tests:
  - name: strataquant_book_yield_chain
    description: >
      A has this quarter's equity, and it may be negative. B lacks it. C has equity but no share
      count for either quarter, so its year serves. D has nothing.
    model: int_strataquant_ratios
    given:
      - input: ref('int_strataquant_reports')
        format: csv
        rows: |
          strategy_id,effective_date,reference_date,security_id,company_id,period_type,periods_back,period_end,equity
          s,2020-01-06,2019-12-31,A,A,Q,0,2019-06-30,-50
          s,2020-01-06,2019-12-31,A,A,Q,1,2019-03-31,70
          s,2020-01-06,2019-12-31,B,B,Q,0,2019-06-30,
          s,2020-01-06,2019-12-31,B,B,Q,1,2019-03-31,100
          s,2020-01-06,2019-12-31,C,C,Q,0,2019-06-30,10
          s,2020-01-06,2019-12-31,C,C,A,0,2018-09-30,300
          s,2020-01-06,2019-12-31,D,D,Q,0,2019-06-30,
      - input: ref('int_strataquant_book_caps')
        format: csv
        rows: |
          reference_date,company_id,period_end,book_cap
          2019-12-31,A,2019-06-30,100
          2019-12-31,A,2019-03-31,100
          2019-12-31,B,2019-06-30,100
          2019-12-31,B,2019-03-31,400
          2019-12-31,C,2018-09-30,400
          2019-12-31,D,2019-06-30,100
      - input: ref('strataquant_chains')
        format: csv
        rows: |
          factor,step,source,period_type,first_period,last_period,first_base_period,last_base_period
          book_yield,1,latest_quarter,Q,0,0,0,0
          book_yield,2,previous_quarter,Q,1,1,1,1
          book_yield,3,annual_report,A,0,0,0,0
      - input: ref('int_strataquant_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,company_market_cap
          s,2020-01-06,A,1000
          s,2020-01-06,B,1000
          s,2020-01-06,C,1000
          s,2020-01-06,D,1000
    expect:
      format: csv
      rows: |
        security_id,source,value
        A,latest_quarter,-0.5
        B,previous_quarter,0.25
        C,annual_report,0.75

  - name: strataquant_trailing_chains
    description: >
      Market caps are 1,000. A is complete. B lacks its latest flows, so starts a quarter earlier.
      C lacks quarter 2, so its years serve, except for sales yield, which has no annual step.
    model: int_strataquant_ratios
    given:
      - input: ref('int_strataquant_reports')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,period_type,periods_back,sales,cash_flow,net_income_common,total_assets
          s,2020-01-06,A,Q,0,200,50,40,500
          s,2020-01-06,A,Q,1,100,25,20,400
          s,2020-01-06,A,Q,2,100,25,20,400
          s,2020-01-06,A,Q,3,100,25,20,300
          s,2020-01-06,A,Q,4,900,900,900,900
          s,2020-01-06,B,Q,0,,,,900
          s,2020-01-06,B,Q,1,50,100,10,80
          s,2020-01-06,B,Q,2,50,100,10,80
          s,2020-01-06,B,Q,3,50,100,10,80
          s,2020-01-06,B,Q,4,100,200,10,80
          s,2020-01-06,C,Q,0,1,1,1,1
          s,2020-01-06,C,Q,1,1,1,1,1
          s,2020-01-06,C,Q,3,1,1,1,1
          s,2020-01-06,C,Q,4,1,1,1,1
          s,2020-01-06,C,A,0,800,750,25,300
          s,2020-01-06,C,A,1,700,600,90,100
      - input: ref('int_strataquant_book_caps')
        rows: []
      - input: ref('strataquant_chains')
        format: csv
        rows: |
          factor,step,source,period_type,first_period,last_period,first_base_period,last_base_period
          cash_flow_yield,1,latest_quarters,Q,0,3,,
          cash_flow_yield,2,previous_quarters,Q,1,4,,
          cash_flow_yield,3,annual_report,A,0,0,,
          return_on_assets,1,latest_quarters,Q,0,3,0,3
          return_on_assets,2,previous_quarters,Q,1,4,1,4
          return_on_assets,3,annual_report,A,0,0,0,1
          sales_yield,1,latest_quarters,Q,0,3,,
          sales_yield,2,previous_quarters,Q,1,4,,
      - input: ref('int_strataquant_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,company_market_cap
          s,2020-01-06,A,1000
          s,2020-01-06,B,1000
          s,2020-01-06,C,1000
    expect:
      format: csv
      rows: |
        security_id,factor,source,value
        A,sales_yield,latest_quarters,0.5
        A,cash_flow_yield,latest_quarters,0.125
        A,return_on_assets,latest_quarters,0.25
        B,sales_yield,previous_quarters,0.25
        B,cash_flow_yield,previous_quarters,0.5
        B,return_on_assets,previous_quarters,0.5
        C,cash_flow_yield,annual_report,0.75
        C,return_on_assets,annual_report,0.125

  - name: strataquant_sales_growth_chain
    description: >
      A sells 150 a quarter after 100. B has only seven quarters, and ZERO sold nothing a year
      ago, so their years serve: 500 after 400.
    model: int_strataquant_ratios
    given:
      - input: ref('int_strataquant_reports')
        format: sql
        rows: |
          select 's' as strategy_id, date '2020-01-06' as effective_date, security_id,
              security_id as company_id, date '2019-12-31' as reference_date, period_type,
              periods_back, null::date as period_end, null::double as equity,
              null::double as cash_flow, null::double as net_income_common,
              null::double as total_assets,
              case when periods_back < recent then sales else earlier_sales end as sales
          from (values
              ('A', 'Q', 8, 4, 150e0, 100e0), ('B', 'Q', 7, 4, 150e0, 100e0),
              ('ZERO', 'Q', 8, 4, 150e0, 0e0), ('A', 'A', 2, 1, 500e0, 400e0),
              ('B', 'A', 2, 1, 500e0, 400e0), ('ZERO', 'A', 2, 1, 500e0, 400e0)
          ) as stocks (security_id, period_type, periods, recent, sales, earlier_sales)
          inner join range(8) as back (periods_back) on periods_back < periods
      - input: ref('int_strataquant_book_caps')
        rows: []
      - input: ref('strataquant_chains')
        format: csv
        rows: |
          factor,step,source,period_type,first_period,last_period,first_base_period,last_base_period
          sales_growth,1,latest_quarters,Q,0,3,4,7
          sales_growth,2,annual_report,A,0,0,1,1
      - input: ref('int_strataquant_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,company_market_cap
          s,2020-01-06,A,1000
          s,2020-01-06,B,1000
          s,2020-01-06,ZERO,1000
    expect:
      format: csv
      rows: |
        security_id,source,value
        A,latest_quarters,0.5
        B,annual_report,0.25
        ZERO,annual_report,0.25
