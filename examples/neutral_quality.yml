# yaml-language-server: $schema=../docs/reference/definition.schema.json
id: NEUTRALQ
name: Sector-Neutral Quality
description: The most profitable and least indebted companies of each sector, near the market's sector weights.
universe: {largest: 250}
measures:
  profits: winsorise(net_income / equity, 2.5%, where=equity > 0)
  debt: winsorise(total_debt / total_assets, 2.5%)
  # The mean takes those that exist, so a company without a figure for debt still has a score.
  quality: mean(z(profits, by=sector), -z(debt, by=sector), -z(winsorise(accruals, 2.5%), by=sector))
  limit: share(float_cap) + 5%
screens:
  - {measure: net_income, min: 0}
score: {measures: [quality]}
select: {count: 100, enter: 80, stay: 120}
weight: [float_cap, score_tilt]
neutral: sector
caps: {stock: limit}
schedule: {months: [6, 12], reference: previous month end, weights: second friday}
