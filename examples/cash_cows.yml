# yaml-language-server: $schema=../docs/reference/definition.schema.json
id: CASHCOWS
name: Cash Cows
description: The fifty large companies with the most free cash flow for their enterprise value.
universe: {largest: 300}
measures:
  free_cash_flow: operating_cash_flow - capex
  enterprise_value: company_market_cap + coalesce(total_debt, 0) - coalesce(cash, 0)
  # A company that is worth less than its cash has no yield.
  cash_yield: free_cash_flow / max(enterprise_value, 0)
screens:
  - {field: sector, not_in: [Financials, Real Estate]}
  - {measure: net_income, min: 0}
score: {measures: [cash_yield]}
select: {count: 50}
weight: free_cash_flow
caps: {stock: 4%}
schedule: {reference: previous month end, weights: first friday}
