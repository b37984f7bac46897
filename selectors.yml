# `dbt build --selector NAME` calculates one family, and leaves out what only others need.
selectors:
  - name: strataquant
    definition:
      union:
        - "fqn:*"
        - exclude: [tag:rules, tag:quality_momentum, tag:dqm, tag:hedged_dividend, tag:market_neutral, tag:factors]
  - name: quality_momentum
    definition:
      union:
        - "fqn:*"
        - exclude: [tag:rules, tag:strataquant, tag:dqm, tag:hedged_dividend, tag:market_neutral, tag:factors, tag:payments]
  - name: dqm
    definition:
      union:
        - "fqn:*"
        - exclude: [tag:rules, tag:strataquant, tag:quality_momentum, tag:hedged_dividend, tag:market_neutral, tag:payments]
  - name: hedged_dividend
    definition:
      union:
        - "fqn:*"
        - exclude: [tag:rules, tag:strataquant, tag:quality_momentum, tag:dqm, tag:market_neutral, tag:factors]
  - name: market_neutral
    definition:
      union:
        - "fqn:*"
        - exclude: [tag:rules, tag:strataquant, tag:quality_momentum, tag:dqm, tag:hedged_dividend, tag:payments]
  - name: rules
    definition:
      union:
        - "fqn:*"
        - exclude: [tag:strataquant, tag:quality_momentum, tag:dqm, tag:hedged_dividend, tag:market_neutral, tag:payments]
  - name: baskets
    definition:
      union:
        - "fqn:*"
        - exclude: [tag:rules, tag:strataquant, tag:quality_momentum, tag:dqm, tag:hedged_dividend, tag:market_neutral, tag:factors, tag:selection]
