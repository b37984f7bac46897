# yaml-language-server: $schema=../docs/reference/definition.schema.json
id: CALM50
name: Low Volatility 50
description: The fifty calmest of the large companies. The calmer a stock, the more it weighs.
universe: {largest: 250}
score:
  measures:
    - {measure: price_volatility, days: 252, prefer: low}
select: {count: 50}
weight:
  - {measure: price_volatility, days: 252, power: -1}
schedule: {months: [2, 5, 8, 11], reference: previous month end}
