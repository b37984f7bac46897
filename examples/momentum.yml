# yaml-language-server: $schema=../docs/reference/definition.schema.json
id: MOMENTUM
name: Momentum
description: The fifth of the large companies that rose most over a year, but for its last month.
universe: {largest: 250}
score:
  measures:
    - {measure: total_return, days: 252, skip_days: 21}
    - {measure: total_return, days: 126, skip_days: 21}
select: {share: 20%, enter: 30, stay: 70}
weight:
  - {measure: float_cap}
  - {measure: score_tilt}
caps: {stock: 9%, stock_multiple: 3}
schedule: {months: [3, 9], reference: previous month end, weights: 5 days before}
