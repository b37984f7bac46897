models:
  - name: int_holding_events
    columns:
      - {name: period_id, description: "The period, as in int_periods."}
      - {name: day_number, description: The trading day.}
      - name: moment
        description: >-
          When it happens, as day x 100,000,000 + stage x 10,000,000 + place in the stage.
      - {name: security_id, description: The security.}
      - {name: cause, description: "The type of the action, or the reason for the exit."}
      - name: treatment
        description: What was done with it, or the kind of link that a leaver's holder follows.
      - {name: other_security_id, description: "The child, the acquirer or the replacement."}
      - {name: is_exit, description: Whether the security leaves the portfolio.}
      - {name: shares, description: "The shares held just before the event, over all lots."}
      - name: premium
        description: For a leaver, shares x (proceeds - adjusted previous close); else 0.
      - name: absorbed
        description: Dollars that the divisor absorbs before the open; negative when value leaves.
      - {name: cash, description: Dollars that join the cash.}
      - name: owed
        description: Dollars that count in the day's closing level and then go into the divisor.
