models:
  - name: fct_performance
    description: Return, risk and drawdown of each index by period.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: period_type
        data_type: string
        description: trailing or year.
      - name: period
        data_type: string
        description: 1M, 3M, YTD, 1Y, 3Y, 5Y, 10Y, All, or a calendar year.
      - name: start_date
        data_type: date
        description: The date of the level from which the period is measured.
      - name: end_date
        data_type: date
        description: The last date of the period.
      - name: period_return
        data_type: double
        description: The return over the period, as a fraction.
      - name: volatility
        data_type: double
        description: The sample deviation of daily returns times the square root of 252.
      - name: max_drawdown
        data_type: double
        description: The deepest fall from a peak within the period, as a negative fraction.
      - name: annualised_return
        data_type: double
        description: The return per year; null for less than a year.

  - name: fct_attribution
    description: >-
      The daily return of each index by security, cash and currency. Filter by index and date: the
      rows are worked out when you ask.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: trade_date
        data_type: date
        description: The published date.
      - name: source
        data_type: string
        description: security, cash or currency.
      - name: security_id
        data_type: string
        description: The security; null for cash and currency.
      - name: sector
        data_type: string
        description: Its GICS sector on the date.
      - name: price_contribution
        data_type: double
        description: The part from price changes and exits.
      - name: dividend_contribution
        data_type: double
        description: The part from regular dividends.
      - name: contribution
        data_type: double
        description: The whole contribution, as a fraction of the previous level.
