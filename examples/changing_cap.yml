# yaml-language-server: $schema=../docs/reference/definition.schema.json
id: TOP20
name: Top 20 Capped
description: The twenty largest companies, under a cap that was lowered in 2019.
select: {count: 20}
weight: float_cap
caps: {stock: 10%}
changes:
  - from: 2019-06-01
    reason: Funds that track it need room below their own limit of 10%.
    caps: {stock: 8%}
