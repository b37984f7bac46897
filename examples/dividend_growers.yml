# yaml-language-server: $schema=../docs/reference/definition.schema.json
id: GROWERS
name: Dividend Growers
description: Liquid large companies that raised their dividend in each of the last three years.
universe: {largest: 500}
screens:
  - {measure: dividend_growth_years, min: 3}
  - {measure: traded_value, days: 63, min: 1000000}
caps:
  group: {field: sector, max: 30%}
schedule:
  months: [1]
  reweight_months: [4, 7, 10]
  reference: previous month end
  weights: 5 days before
  effective: month end
