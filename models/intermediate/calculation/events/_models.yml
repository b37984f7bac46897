models:
  - name: int_holding_events
    description: >-
      One row per period and action or exit of a security that it holds. Each says in the market's
      currency what a leaver gains or loses (premium), what the divisor absorbs, what joins the
      cash, and what is owed until the close.
    columns:
      - name: period_id
        description: The period, as in int_periods.
      - name: day_number
        description: The trading day.
      - name: moment
        description: >-
          When it happens, as day x 100,000,000 + stage x 10,000,000 + place in the stage.
      - name: security_id
        description: The security.
      - name: cause
        description: The type of the action, or the reason for the exit.
      - name: treatment
        description: What was done with it, or the kind of link that a leaver's holder follows.
      - name: other_security_id
        description: The child, the acquirer or the replacement.
      - name: is_exit
        description: Whether the security leaves the portfolio.
      - name: shares
        description: The shares held just before the event, over all lots.
      - name: premium
        description: For a leaver, shares x (proceeds - adjusted previous close); else 0.
      - name: absorbed
        description: Dollars that the divisor absorbs before the open; negative when value leaves.
      - name: cash
        description: Dollars that join the cash.
      - name: owed
        description: Dollars that count in the day's closing level and then go into the divisor.
  - name: int_upcoming_actions
    description: >-
      One row per portfolio and action or exit after the last close, of a security that it holds now
      or will hold after a pending review. The treatment is the policy's, judged at the last prices.
  - name: int_decision_outcomes
    description: What came of each committee decision.
