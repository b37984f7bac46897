# yaml-language-server: $schema=../docs/reference/definition.schema.json
id: ESG
name: ESG Screened
description: Large companies outside energy, less the quarter with the worst scores of your own.
universe: {largest: 200}
screens:
  - {field: sector, not_in: [Energy]}
  # A metric of security_metrics. The synthetic market has one of this name.
  - {measure: esg_score, top: 75%}
weight: float_cap
caps: {stock: 8%}
schedule: {months: [4], reweight_months: [1, 7, 10], reference: previous month end}
