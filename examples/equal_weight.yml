# yaml-language-server: $schema=../docs/reference/definition.schema.json
id: EQUAL100
name: Equal Weight 100
description: The hundred largest companies in equal weights, reset each quarter.
score:
  measures:
    - {measure: company_market_cap}
select: {count: 100}
schedule: {reference: previous month end, weights: second friday}
