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

  - name: a_restated_year_serves_before_its_older_quarters
    description: The quarters of NEWER were restated later still, and FIRST's year is no restatement.
    model: int_trailing_flows
    given:
      - input: ref('int_report_years')
        format: csv
        rows: |
          company_id,from_date,period_type,years_back,year_end,known_date,is_restated,sales,capex
          A,2024-06-21,Q,0,2023-12-31,2024-02-15,false,40,9
          A,2024-06-21,A,0,2023-12-31,2024-04-05,true,10,
          NEWER,2024-06-21,Q,0,2023-12-31,2024-05-01,true,20,9
          NEWER,2024-06-21,A,0,2023-12-31,2024-04-05,true,10,8
          FIRST,2024-06-21,Q,0,2023-12-31,2024-02-15,false,40,9
          FIRST,2024-06-21,A,0,2023-12-31,2024-04-05,false,10,8
    expect:
      rows:
        - {company_id: A, sales: 10, capex: 9}
        - {company_id: NEWER, sales: 20, capex: 9}
        - {company_id: FIRST, sales: 40, capex: 9}
