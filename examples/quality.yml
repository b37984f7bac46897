# yaml-language-server: $schema=../docs/reference/definition.schema.json
id: QUALITY50
name: Quality 50
description: Fifty large companies with high returns on equity and little debt.
universe: {largest: 250}
score:
  measures:
    - {measure: return_on_equity, weight: 2}
    - {measure: debt_to_capital, prefer: low}
select: {count: 50, enter: 40, stay: 60, per_group: {field: sector, max: 15}}
weight:
  - {measure: float_cap}
  - {measure: score_tilt}
caps: {stock: 5%}
schedule: {months: [6, 12], reference: previous month end, weights: second friday}
