models:
  - name: int_available_reserves
    description: >-
      One row per decision that asks for the next best stock, and reserve that could serve. A
      reserve must still trade on the day, and the committee must not have named it already.
  - name: int_decisions
    description: >-
      One row per portfolio and committee decision to remove or replace a stock. A decision acts
      before the open of its date, after that morning's delistings.
  - name: int_next_best
    description: >-
      One row per decision that asks for the next best stock and has one. Each takes the best
      available reserve that no earlier decision of the period has bought.
