models:
  - name: int_daily_flows
    columns:
      - &portfolio_id {name: portfolio_id, description: The portfolio.}
      - &return_type
        name: return_type
        description: The return type, which decides how much of a regular dividend counts.
      - {name: period_id, description: "The period, as in int_periods."}
      - {name: is_first_period, description: Whether this is the portfolio's first period.}
      - &day_number {name: day_number, description: The trading day.}
      - name: is_review
        description: Whether the row values the period's new holdings on its effective date.
      - &market_value
        name: market_value
        description: >-
          Shares times price over all that is held at the close, in dollars, without cash.
      - &open_value {name: open_value, description: The same shares at their opening prices.}
      - name: carried_value
        description: The part of the market value that comes from carried prices.
      - &premium
        name: premium
        description: >-
          What the day's leavers gain or lose against their adjusted previous close, in dollars.
      - &absorbed
        name: absorbed
        description: Dollars that the divisor absorbs before the open; negative when value leaves.
      - &owed
        name: owed
        description: Dollars that count in the day's closing level and then go into the divisor.
      - {name: cash_received, description: Dollars that join the cash on the day.}
      - &dividends
        name: dividends
        description: The day's regular dividends that this return type counts, in dollars.
      - &cash
        name: cash
        description: Dollars held as cash at the close, built up since the review.
      - name: worthless_day
        description: >-
          The first day on which market value plus cash is zero, which ends the portfolio in this
          return type; null if there is none.
  - name: int_divisors
    columns:
      - *portfolio_id
      - *return_type
      - *day_number
      - &period_id
        name: period_id
        description: >-
          The period whose holdings give the level. On an effective date it is the old one, if any.
      - *market_value
      - *open_value
      - *cash
      - *owed
      - *premium
      - *absorbed
      - *dividends
      - &previous_value
        name: previous_value
        description: >-
          Market value plus cash after the previous close and any review; null on the first day.
      - &value_before_open
        name: value_before_open
        description: The previous value plus the premium.
      - &value_after_review
        name: value_after_review
        description: Market value plus cash of a review that takes effect at this close; else null.
      - name: open_factor
        description: The divisor's multiplier before the open, 1 + absorbed / value_before_open.
      - name: close_factor
        description: >-
          Its multiplier after the close, value / (value + owed), the value including cash.
      - name: review_factor
        description: Its multiplier at a review, value_after_review / value; else 1.
      - name: divisor
        description: The divisor during the day, after open_factor and before the other two.
      - &carried_weight
        name: carried_weight
        description: The part of the level that rests on carried prices, from 0 to 1.
      - {name: level, description: (market_value + cash + owed) / divisor. It starts at 1.}
  - name: int_portfolio_levels
    columns:
      - *portfolio_id
      - *return_type
      - *day_number
      - {name: trade_date, description: The date of the trading day.}
      - *period_id
      - name: is_published
        description: Whether the day is from the history start through the last close.
      - *market_value
      - *open_value
      - *carried_weight
      - *cash
      - *owed
      - *premium
      - *absorbed
      - *dividends
      - *previous_value
      - *value_before_open
      - *value_after_review
      - {name: previous_divisor, description: The divisor before the morning's actions.}
      - {name: divisor, description: The divisor during the day.}
      - {name: divisor_after_close, description: The divisor once it has taken in what was owed.}
      - name: divisor_after_review
        description: The divisor after any review, with which the next day starts.
      - name: level
        description: (market_value + cash + owed) / divisor, on the scale of the base value.
