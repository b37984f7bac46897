# yaml-language-server: $schema=../docs/reference/definition.schema.json
id: TWOSTAGE
name: Sixty, Capped by Company
description: The sixty largest stocks of three growth sectors, capped in two stages and only when need be.
universe: {share_classes: all}
screens:
  - {field: sector, in: [Information Technology, Communication Services, Consumer Discretionary]}
  - {field: security_type, in: [common]}
select: {count: 60, stay: 72}
weight: float_cap
caps:
  by: company
  # First: if a company is above 14%, none may be above 12%.
  stock: 12%
  when_above: 14%
  # Then: if those above 4.5% reach 48% together, they shrink to 40%.
  large: {above: 4.5%, when_total: 48%, total: 40%, method: scale}
schedule: {months: [12], reweight_months: [3, 6, 9], reference: previous month end}
