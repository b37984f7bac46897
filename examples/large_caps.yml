# yaml-language-server: $schema=../docs/reference/definition.schema.json
id: LARGE
name: Large Caps
description: The largest companies that make up 85% of the float cap of the largest thousand.
universe: {largest: 1000}
score: {measures: [company_market_cap]}
# A member stays until 87.5% ranks above it, and another company enters within the first 82.5%.
select: {coverage: 85%, of: float_cap, band: 2.5%}
weight: float_cap
schedule: {months: [6, 12], reference: previous month end}
