models:
  - name: int_holding_events
    description: >-
      One row per period and action or exit of a security that it holds. Each says in dollars what a
      leaver gains or loses (premium), what the divisor absorbs, what joins the cash, and what is
      owed until the close.
  - name: int_upcoming_actions
    description: >-
      One row per portfolio and action or exit after the last close, of a security that it holds now
      or will hold after a pending review. The treatment is the policy's, judged at the last prices.
  - name: int_decision_outcomes
    description: What came of each committee decision.
