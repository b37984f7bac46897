# yaml-language-server: $schema=../docs/reference/definition.schema.json
id: TECH2550
name: Technology 25/50
description: Technology companies by float market cap, with a margin inside the 25/50 limits of funds.
screens:
  - {field: sector, in: [Information Technology, Communication Services]}
  - {field: security_type, in: [common]}
select: {count: 25}
weight: float_cap
caps:
  stock: 22.5%
  large: {above: 4.5%, total: 45%}
schedule: {months: [2, 5, 8, 11], reference: 10 days before, effective: month end}
