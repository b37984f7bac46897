# yaml-language-server: $schema=../docs/reference/definition.schema.json
id: FUNDAMENTAL
name: Fundamental Weights
description: Companies weighted by their sales, cash flow, dividends and book value, and not by price.
measures:
  # Up to five years: the mean takes those that have been reported.
  mean_sales: >
    mean(sales, sales(years_ago=1), sales(years_ago=2), sales(years_ago=3), sales(years_ago=4))
  mean_cash_flow: >
    mean(operating_cash_flow, operating_cash_flow(years_ago=1), operating_cash_flow(years_ago=2),
    operating_cash_flow(years_ago=3), operating_cash_flow(years_ago=4))
  mean_payout: >
    mean(dividends_paid, dividends_paid(years_ago=1), dividends_paid(years_ago=2),
    dividends_paid(years_ago=3), dividends_paid(years_ago=4))
  # A company that pays nothing is judged by the other three.
  footprint: >
    mean(share(max(mean_sales, 0)), share(max(mean_cash_flow, 0)), share(max(equity, 0)),
    share(mean_payout, where=mean_payout > 0))
screens:
  - {measure: median_traded_value, months: 3, min: 1000000}
score: {measures: [footprint]}
select: {count: 200}
weight: footprint
caps: {stock: 5%}
schedule: {months: [3], reference: previous month end}
