models:
  - name: fct_drawdowns
    description: How far each index stands below its peak.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: trade_date
        data_type: date
        description: The date of the close.
      - name: level
        data_type: double
        description: The closing level.
      - name: drawdown
        data_type: double
        description: The level over the highest level so far, less 1.

  - name: fct_index_weights
    description: >-
      Each holding as a share of each index. Filter by date: the rows are worked out when you ask.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: trade_date
        data_type: date
        description: The date of the close.
      - name: portfolio_id
        data_type: string
        description: The portfolio, as in fct_index_components.
      - name: security_id
        data_type: string
        description: The security, as in dim_securities.
      - name: side
        data_type: string
        description: long or short.
      - name: sector
        data_type: string
        description: Its GICS sector on the date.
      - name: weight
        data_type: double
        description: Its value over that of the index; negative for a short. Cash makes up the rest.
