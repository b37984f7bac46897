models:
  - name: int_action_days
    description: >-
      One row per security and day on which an action sets its opening price. The day opens at the
      price after its last action; a new child opens at its spin-off value.
  - name: int_action_steps
    description: >-
      One row per filed action, with the closes that it needs. Actions with no close between them
      form one run, which starts from the close before it. Every amount and close is in the currency
      in which the security opens.
  - name: int_actions
    description: >-
      One row per corporate action that counts. A large dividend counts as special if the close fell
      with it. A regular one moves to the end of the morning's order.
  - name: int_departures
    description: >-
      One row per merger or delisting. The security has left the market until its next close, if it
      ever has one.
  - name: int_walked_actions
    description: >-
      One row per filed action, with the price before and after it and whether it applied. A
      spin-off's value may rest on its child's price, which the child's own actions move. Three
      passes settle those prices first; a test fails the build if they were too few.
  - name: int_child_prices_1
    description: >-
      One row per spin-off whose child has a price other than its last close. First pass: every
      earlier spin-off is valued at its child's last close.
  - name: int_child_prices_2
    description: >-
      One row per spin-off whose child has a price other than its last close. Second pass: every
      earlier spin-off is valued at its child's price from the first.
  - name: int_child_prices_3
    description: >-
      One row per spin-off whose child has a price other than its last close. Last pass: every
      earlier spin-off is valued at its child's price from the second.
  - name: int_action_rates
    description: >-
      One row per filed action. What turns its amount, its close and its child's prices into the
      currency in which its security opens, and that into the market's. An action still to come
      takes the last rates. A dividend in a currency of its own is turned at the rates of its
      ex-date, and all else at those of its eve.
  - name: int_dividend_taxes
    description: >-
      One row per security and ex-date of a regular dividend whose country has a tax rate of its
      own. The country is the domicile on that trading day.
