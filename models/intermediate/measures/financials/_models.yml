models:
  - name: int_report_refreshes
    description: The reference dates on which a company's usable reports change, as intervals.
  - name: int_report_years
    description: Up to four years of each flow, from quarterly reports and from annual ones.
  - name: int_trailing_flows
    description: Each flow over the trailing year, with the earlier years that factors need.
  - name: int_latest_balances
    description: The latest known value of each balance item, and three of them a year earlier.
  - name: int_financials
    description: >
      A company's figures as known on a reference date of Quality Momentum, DQM or Market Neutral.
      Columns have their input names; `_1y` to `_3y` are earlier years.
  - name: int_metric_values
    description: Each supplied metric with the interval that it serves, free of splits.
  - name: int_metrics
    description: >
      A security's metrics as known on a reference date of Quality Momentum, DQM or Market Neutral.
      Per-share values and share counts are carried through later splits.
