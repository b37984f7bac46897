# yaml-language-server: $schema=../docs/reference/definition.schema.json
id: TOP50
name: Top 50
description: The fifty largest companies. A member stays until it falls below sixtieth.
screens:
  - {field: security_type, in: [common]}
score:
  measures:
    - {measure: company_market_cap}
select: {count: 50, enter: 40, stay: 60}
weight: float_cap
caps: {stock: 10%}
schedule: {months: [6], reweight_months: [3, 9, 12], reference: previous month end}
