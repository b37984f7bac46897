models:
  - name: int_rules_audit
    description: >-
      One row per review of a definition and candidate. The first rule that it failed. A committee's
      next best is the best rank that was not selected.
  - name: int_rules_capped
    description: >-
      One row per selected stock of a review in which a stock or a group is over its cap. Step 6:
      cap the stocks, then the groups, and repeat until both caps hold.
  - name: int_rules_large
    description: >-
      One row per selected stock of a review whose large weights are too much together. Step 6 ends:
      from the top down, large stocks keep their weight while within the total. Every other stock is
      capped at the threshold of large.
  - name: int_rules_members
    description: >-
      One row per review and selected stock. Step 4: ranks up to `enter`, then the last review's
      members up to `stay`, then the best of the rest. Lists carry each review to the next, as a
      recursive term can have no window.
  - name: int_rules_obstacles
    description: >-
      One row per selection that cannot start its index or holds nothing. Why, and the remedy: a measure
      that no stock has, or else the step that turned most stocks away.
  - name: int_rules_ranks
    description: >-
      One row per selection and scored stock. Step 4 begins: each group keeps only its best, and
      those that are left are ranked.
  - name: int_rules_reviews
    description: >-
      One row per review of a definition, with the number of stocks that it should hold. Without a
      `start`, an index begins at the first selection that fills its count.
  - name: int_rules_score_parts
    description: >-
      One row per review, stock that is still in and measure of its definition's score. Its part is
      the value itself, or beside other measures its z-score or its rank.
  - name: int_rules_scores
    description: >-
      One row per selection and stock that passes every screen and has every measure. Step 3. The
      score is the weighted mean of its parts. A higher merit is always better.
  - name: int_rules_screens
    description: >-
      One row per review and eligible stock that fails a step, with the first that it fails. Step 2.
      A `top` screen ranks only the stocks that are still in, so each takes a pass of its own.
  - name: int_rules_steps
    description: >-
      One row per review of a definition, eligible stock and step that it reached. The threshold of
      `top` is the last value kept, and that of a rank the last rank taken.
  - name: int_rules_uncapped
    description: >-
      One row per review and selected stock. Step 5: its weight is in proportion to the product of
      its measures, each raised to its power.
  - name: int_rules_universe
    description: >-
      One row per review of a definition and stock that passes the rules that all families share.
      Step 1. The market cap breaks every tie.
  - name: int_rules_values
    description: >-
      One row per review, eligible stock and step of its definition. The stock's value, and whether
      that alone fails the step.
  - name: int_rules_weights
    description: >-
      One row per review and selected stock. Its weight after every cap. Without screens or
      `select`, it should hold its whole universe.
  - name: int_rules_wording
    description: >-
      One row per definition and screen or measure of its own. The step in words, and the reason
      given to a stock that fails it.
  - name: int_rules_decisions
    description: >-
      One row per review that only weights again, and stock that the committee removed or replaced
      since the review before.
  - name: int_rules_offers
    description: >-
      One row per review and stock that it might hold, with the ways in which it can get a place. A
      review that only weights again keeps the members that it can weigh, as the committee left
      them.
