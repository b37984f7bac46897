# yaml-language-server: $schema=../docs/reference/definition.schema.json
id: HEALTH
name: Capped Health Care
description: The health care companies among the largest, by float market cap, none above 15%.
universe: {largest: 500}
screens:
  - {field: sector, in: [Health Care]}
weight: float_cap
caps: {stock: 15%}
schedule: {reference: previous month end, weights: second friday}
