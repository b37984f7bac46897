models:
  - name: int_action_issues
    description: >-
      One row per corporate action, up to the last close, that does not count as filed. It is set
      aside, ignored, or read as another type.

  - name: int_portfolio_issues
    description: >-
      One row per basket review, decision or exit that a portfolio could not take at face value.

  - name: int_price_issues
    description: >-
      One row per price that is set aside or looks wrong. A close that cannot be true is set aside.
      One that is only suspicious is listed and used.

  - name: int_skip_reasons
    description: >-
      One row per index. The reason to give if it has no levels: the first thing it lacks, with the
      remedy.
