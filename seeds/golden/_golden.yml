seeds:
  - name: golden_levels
    description: >
      Every series' level on its last published day of each month, on the synthetic market.
      The second calculator in tests/reference writes it, never the SQL:
      `PYTHONPATH=tests python -m reference.goldens WAREHOUSE`.
    config:
      column_types:
        index_id: string
        trade_date: date
        level: double
    columns:
      - name: index_id
        description: The series.
      - name: trade_date
        description: Its last published day of the month.
      - name: level
        description: The second calculator's closing level.
