version: 2

unit_tests:
  - name: strataquant_reports_wait_for_their_lag
    description: >
      On 2019-12-31 an August quarter has served four months, but not the five of a fourth or
      unknown quarter. A year to October 2018 has served 14; one to November has not. LATE has
      served its lag but is not yet published.
    model: int_strataquant_reports
    given:
      - input: ref('int_strataquant_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,reference_date,as_of_date,quarter_lag_months,year_end_lag_months,annual_lag_months,max_report_age_months
          s,2020-01-06,2019-12-31,2019-12-31,4,5,14,24
      - input: ref('int_strataquant_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,company_id
          s,2020-01-06,Q3,Q3
          s,2020-01-06,Q4,Q4
          s,2020-01-06,JULY,JULY
          s,2020-01-06,UNKNOWN,UNKNOWN
          s,2020-01-06,SEPT,SEPT
          s,2020-01-06,OCT,OCT
          s,2020-01-06,NOV,NOV
          s,2020-01-06,LATE,LATE
      - input: ref('int_reports')
        format: csv
        rows: |
          company_id,period_type,period_end,fiscal_quarter,known_date,is_first_report
          Q3,Q,2019-08-31,3,2019-10-01,true
          Q4,Q,2019-08-31,4,2019-10-01,true
          JULY,Q,2019-07-31,4,2019-12-31,true
          UNKNOWN,Q,2019-08-31,,2019-10-01,true
          SEPT,Q,2019-09-30,1,2019-11-01,true
          OCT,A,2018-10-31,,2019-01-15,true
          NOV,A,2018-11-30,,2019-01-15,true
          LATE,Q,2019-06-30,2,2020-01-02,true
    expect:
      format: csv
      rows: |
        security_id,period_end,periods_back
        Q3,2019-08-31,0
        JULY,2019-07-31,0
        OCT,2018-10-31,0

  - name: strataquant_lags_run_to_the_month_end
    description: >
      March 2019 ends on a Sunday. On Friday the 29th November's quarter has served its four months,
      but a report published that Saturday is not known.
    model: int_strataquant_reports
    given:
      - input: ref('int_strataquant_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,reference_date,as_of_date,quarter_lag_months,year_end_lag_months,annual_lag_months,max_report_age_months
          s,2019-04-03,2019-03-29,2019-03-31,4,5,14,24
      - input: ref('int_strataquant_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,company_id
          s,2019-04-03,NOV,NOV
          s,2019-04-03,SATURDAY,SATURDAY
      - input: ref('int_reports')
        format: csv
        rows: |
          company_id,period_type,period_end,fiscal_quarter,known_date,is_first_report
          NOV,Q,2018-11-30,2,2019-01-10,true
          SATURDAY,Q,2018-11-30,2,2019-03-30,true
    expect:
      rows: [{security_id: NOV, period_end: 2018-11-30}]

  - name: strataquant_restatements_are_ignored
    description: >
      A report restated a year later counts as first filed. Cash flow is net income plus
      depreciation, or net income alone.
    model: int_strataquant_reports
    given:
      - input: ref('int_strataquant_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,reference_date,as_of_date,quarter_lag_months,year_end_lag_months,annual_lag_months,max_report_age_months
          s,2020-01-06,2019-12-31,2019-12-31,4,5,14,24
      - input: ref('int_strataquant_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,company_id
          s,2020-01-06,A,A
      - input: ref('int_reports')
        format: csv
        rows: |
          company_id,period_type,period_end,known_date,is_first_report,sales,net_income,depreciation
          A,Q,2018-09-30,2018-11-01,true,100,10,4
          A,Q,2018-09-30,2019-11-01,false,60,1,4
          A,Q,2018-06-30,2018-08-01,true,90,8,
          A,Q,2018-03-31,2018-05-01,true,80,,4
    expect:
      format: csv
      rows: |
        periods_back,sales,cash_flow
        0,100,14
        1,90,8
        2,80,

  - name: strataquant_quarters_count_back_by_days
    description: >
      A missing quarter leaves a hole, and of two reports in one slot the later serves. The latest
      report must have served its lag under two years ago (STALE has not); earlier ones need not.
    model: int_strataquant_reports
    given:
      - input: ref('int_strataquant_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,reference_date,as_of_date,quarter_lag_months,year_end_lag_months,annual_lag_months,max_report_age_months
          s,2020-01-06,2019-12-31,2019-12-31,4,5,14,24
      - input: ref('int_strataquant_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,company_id
          s,2020-01-06,A,A
          s,2020-01-06,OLD,OLD
          s,2020-01-06,STALE,STALE
      - input: ref('int_reports')
        format: csv
        rows: |
          company_id,period_type,period_end,known_date,is_first_report
          A,Q,2019-06-29,2019-08-01,true
          A,Q,2018-12-31,2019-03-01,true
          A,Q,2018-12-29,2019-03-01,true
          OLD,Q,2018-01-31,2018-03-01,true
          OLD,Q,2016-04-30,2016-06-01,true
          STALE,Q,2017-07-31,2018-03-01,true
    expect:
      format: csv
      rows: |
        security_id,period_end,periods_back
        A,2019-06-29,0
        A,2018-12-31,2
        OLD,2018-01-31,0
        OLD,2016-04-30,7

  - name: strataquant_annual_report_outlasts_the_lag
    description: >
      On 2019-12-31 the year 2018 has not served its lag and 2017 is two years old. It still
      serves, with quarters beside it or ALONE, as its age counts from the end of its lag. A year
      to October 2016 is just too old, and so is an old quarter beside a current year.
    model: int_strataquant_reports
    given:
      - input: ref('int_strataquant_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,reference_date,as_of_date,quarter_lag_months,year_end_lag_months,annual_lag_months,max_report_age_months
          s,2020-01-06,2019-12-31,2019-12-31,4,5,14,24
      - input: ref('int_strataquant_universe')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,company_id
          s,2020-01-06,LIVE,LIVE
          s,2020-01-06,ALONE,ALONE
          s,2020-01-06,OLD,OLD
          s,2020-01-06,YEARLY,YEARLY
      - input: ref('int_reports')
        format: csv
        rows: |
          company_id,period_type,period_end,known_date,is_first_report
          LIVE,Q,2019-06-30,2019-08-01,true
          LIVE,A,2018-12-31,2019-03-01,true
          LIVE,A,2017-12-31,2018-03-01,true
          LIVE,A,2016-12-31,2017-03-01,true
          ALONE,A,2017-12-31,2018-03-01,true
          OLD,Q,2019-06-30,2019-08-01,true
          OLD,A,2016-10-31,2017-03-01,true
          YEARLY,A,2018-06-30,2018-09-01,true
          YEARLY,Q,2017-06-30,2017-11-01,true
    expect:
      format: csv
      rows: |
        security_id,period_type,period_end,periods_back
        LIVE,Q,2019-06-30,0
        LIVE,A,2017-12-31,0
        LIVE,A,2016-12-31,1
        ALONE,A,2017-12-31,0
        OLD,Q,2019-06-30,0
        YEARLY,A,2018-06-30,0

  - name: strataquant_book_cap_uses_the_shares_of_the_period
    description: >
      Class A has since split two for one. For June it counts 100 x 2 x $10 and class B 50 x $4;
      for March 90 x 2 x $10 and 40 x $4, since B's March count is not yet known.
    model: int_strataquant_book_caps
    given:
      - input: ref('int_strataquant_reports')
        format: csv
        rows: |
          reference_date,company_id,period_end,periods_back
          2019-12-31,C,2019-06-30,0
          2019-12-31,C,2019-03-31,1
      - input: ref('int_snapshots')
        format: csv
        rows: |
          reference_date,company_id,security_id,price,split_factor,is_counted_class
          2019-12-31,C,A,10,2,true
          2019-12-31,C,B,4,1,true
          2019-12-31,C,P,25,1,false
      - input: ref('int_share_counts')
        format: csv
        rows: |
          security_id,as_of_date,known_date,unit_shares
          A,2019-03-31,2019-05-01,90
          A,2019-06-30,2019-08-01,100
          A,2019-09-30,2019-11-01,110
          B,2018-12-31,2019-03-01,40
          B,2019-03-31,2020-02-01,45
          B,2019-06-30,2019-08-01,50
          P,2019-03-31,2019-05-01,70
    expect:
      format: csv
      rows: |
        period_end,book_cap
        2019-06-30,2200
        2019-03-31,1960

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

  - name: strataquant_factor_ranks
    description: >
      Higher is better and equal values share a rank, even when they differ in the twelfth
      decimal. Missing values all rank last. Every stock is tied on 6-month appreciation.
    model: int_strataquant_factor_ranks
    given:
      - input: ref('int_strataquant_universe')
        format: csv
        rows: |
          strategy_id,effective_date,reference_date,security_id
          s,2020-01-06,2019-12-31,A
          s,2020-01-06,2019-12-31,B
          s,2020-01-06,2019-12-31,C
          s,2020-01-06,2019-12-31,D
      - input: ref('strataquant_factors')
        format: csv
        rows: |
          factor
          price_return_3m
          price_return_6m
          price_return_12m
          book_yield
      - input: ref('int_strataquant_ratios')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,factor,value
          s,2020-01-06,A,book_yield,-0.5
          s,2020-01-06,B,book_yield,0.25
      - input: ref('int_trailing_returns')
        format: csv
        rows: |
          reference_date,security_id,month_end_return_3m,month_end_return_6m,month_end_return_12m
          2019-12-31,A,0.1,0,0.1
          2019-12-31,B,0.100000000001,0,0.2
          2019-12-31,C,0.3,0,0.3
          2019-12-31,D,-0.2,0,
    expect:
      format: csv
      rows: |
        factor,security_id,factor_rank
        price_return_3m,A,2
        price_return_3m,B,2
        price_return_3m,C,1
        price_return_3m,D,4
        price_return_6m,A,1
        price_return_6m,B,1
        price_return_6m,C,1
        price_return_6m,D,1
        price_return_12m,A,3
        price_return_12m,B,2
        price_return_12m,C,1
        price_return_12m,D,4
        book_yield,A,2
        book_yield,B,1
        book_yield,C,4
        book_yield,D,4
