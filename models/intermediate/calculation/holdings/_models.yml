models:
  - name: int_born_lots
    columns:
      - name: origin_period_id
        description: The period whose review bought the lot's first ancestor.
      - {name: period_id, description: The period in which the lot is held.}
      - &security_id {name: security_id, description: The security.}
      - {name: from_moment, description: The moment of the link that gives birth to it.}
      - {name: from_day, description: The trading day of that moment.}
      - {name: kind, description: The kind of that link.}
      - {name: units, description: "Its units, before any frozen scale."}
  - name: int_daily_holdings
    columns:
      - &period_id {name: period_id, description: "The period, as in int_periods."}
      - &day_number {name: day_number, description: The trading day.}
      - *security_id
      - name: shares
        description: The lot's shares at the close. A security may have several lots.
      - {name: price, description: "The close, or the carried price."}
      - {name: open_price, description: The previous price as adjusted by the morning's actions.}
      - {name: dividend, description: The day's regular dividend on one share.}
      - {name: is_carried, description: Whether the price is carried for want of a close.}
  - name: int_daily_values
    columns:
      - *period_id
      - *day_number
      - name: market_value
        description: >-
          Shares times price over all that is held at the close, in dollars, without cash.
      - {name: open_value, description: The same shares at their opening prices.}
      - name: carried_value
        description: The part of the market value that comes from carried prices.
  - name: int_frozen_scales
    columns:
      - *period_id
      - name: scale
        description: >-
          The part of the notional that frozen holdings leave for the review to spend. It multiplies
          the units that the review buys, and is 1 for a review without a row.
  - name: int_links
    columns:
      - {name: period_id, description: The period in which the source is held.}
      - {name: security_id, description: "The source, whose holder gets the new lot."}
      - *day_number
      - &moment
        name: moment
        description: >-
          When it happens, as day x 100,000,000 + stage x 10,000,000 + place in the stage.
      - &kind {name: kind, description: "One of child, transfer, replacement and frozen."}
      - &to_period_id
        name: to_period_id
        description: The period of the new lot, which is the next one for a frozen holding.
      - &to_security_id {name: to_security_id, description: The security of the new lot.}
      - &unit_ratio {name: unit_ratio, description: New units for each unit of the source.}
      - &previous_exit_moment
        name: previous_exit_moment
        description: >-
          The source's last exit before the link in this period, or 0. Only a lot that begins after
          it follows the link.
  - name: int_lots
    columns:
      - *period_id
      - {name: policy, description: "The row of the seed `policies` that treats corporate actions."}
      - *security_id
      - name: from_moment
        description: The close at which a review buys the lot, or the moment of its birth.
      - name: to_moment
        description: The moment of the security's exit, or else the close that ends the period.
      - {name: first_day, description: The first day on whose close it is held.}
      - name: last_day
        description: >-
          The last day on whose close it is held. It precedes first_day if the lot leaves on the
          morning of its birth.
      - name: units
        description: >-
          Shares over the share multiplier, after any frozen scale. Fixed for the lot's life.
  - name: int_possible_links
    columns:
      - {name: period_id, description: The period in which the source is held.}
      - {name: security_id, description: "The source, whose holder gets the new lot."}
      - *day_number
      - *moment
      - *kind
      - *to_period_id
      - *to_security_id
      - *unit_ratio
      - *previous_exit_moment
  - name: int_review_shares
    columns:
      - *period_id
      - *security_id
      - {name: weight_day, description: The trading day whose prices turn weights into shares.}
      - {name: weight, description: "The target weight, before that of dropped members is spread."}
      - {name: given_shares, description: The shares given in place of a weight.}
      - {name: price, description: The price on the weight day.}
      - {name: dropped_for, description: Why the member is not bought; null if it is.}
      - {name: share_factor, description: The share multiplier at the effective date's close.}
      - name: units
        description: The shares bought over share_factor, before any frozen scale; 0 if dropped.
