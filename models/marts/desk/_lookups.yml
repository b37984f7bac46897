models:
  - name: dim_calendar
    description: Every date from 1995 to 2035 on the NYSE's calendar.
    columns:
      - name: calendar_date
        data_type: date
        description: The date.
      - name: is_trading_day
        data_type: boolean
        description: The market opens.
      - name: is_early_close
        data_type: boolean
        description: It closes early.
      - name: is_unscheduled_closure
        data_type: boolean
        description: It was due to open and did not.
      - name: trade_date
        data_type: date
        description: The trading day on or before the date.
      - name: next_trade_date
        data_type: date
        description: The first trading day after the date.

  - name: dim_security_history
    description: How each security was described at each time, its ticker included.
    columns:
      - name: security_id
        data_type: string
        description: The security, as in dim_securities.
      - name: valid_from
        data_type: date
        description: The first date of the description.
      - name: valid_to
        data_type: date
        description: The first date on which it no longer holds.
      - name: ticker
        data_type: string
        description: Its ticker, or its id if it has none.
      - name: name
        data_type: string
        description: Its name.
      - name: sector
        data_type: string
        description: Its GICS sector.
      - name: industry
        data_type: string
        description: Its industry.
