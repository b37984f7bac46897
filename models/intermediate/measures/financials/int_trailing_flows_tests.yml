unit_tests:
  - name: each_flow_falls_back_to_annual_reports_with_its_history
    model: int_trailing_flows
    given:
      - input: ref('int_report_years')
        format: csv
        rows: |
          company_id,period_type,years_back,sales,capex
          A,Q,0,105,
          A,Q,1,95,9
          A,A,0,80,7
          A,A,1,70,6
          A,A,2,60,5
    expect:
      rows: [{company_id: A, sales: 105, sales_1y: 95, sales_2y: null, capex: 7, capex_1y: 6}]
