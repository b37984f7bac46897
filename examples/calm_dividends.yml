# yaml-language-server: $schema=../docs/reference/definition.schema.json
id: CALMDIV
name: High Dividend, Low Volatility
description: The calmest forty of the sixty highest yields among large companies, weighted by yield.
universe: {largest: 300}
measures:
  yield: dividends(months=12) / price
screens:
  - {measure: yield, min: 0.01%, count: 60, per_group: {field: sector, max: 10}}
score:
  measures:
    - {measure: price_volatility, months: 12, prefer: low}
select: {count: 40}
weight: yield
caps:
  stock: 4%
  group: {field: sector, max: 25%}
schedule: {months: [1, 7], reference: previous month end, effective: month end}
