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

  - name: fct_sector_weights
    description: >-
      Each sector as a share of each index. Filter by date: the rows are worked out when you ask.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: trade_date
        data_type: date
        description: The date of the close.
      - name: sector
        data_type: string
        description: The GICS sector on the date; null for securities that have none.
      - name: long_weight
        data_type: double
        description: The value of its long holdings over that of the index.
      - name: short_weight
        data_type: double
        description: The same for its short holdings, as a negative fraction.
      - name: net_weight
        data_type: double
        description: The sum of the two.

  - name: fct_yearly_contributions
    description: >-
      The return of each index in each calendar year by security, cash and currency. The rows of a
      year add up to its return in fct_performance.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: calendar_year
        data_type: int
        description: The year, of which the first and the last may be partial.
      - name: source
        data_type: string
        description: security, cash or currency.
      - name: security_id
        data_type: string
        description: The security; null for cash and currency.
      - name: sector
        data_type: string
        description: Its GICS sector. A security that changed sector has a row for each.
      - name: contribution
        data_type: double
        description: Its part of the year's return, as a fraction of the level at the year's start.
