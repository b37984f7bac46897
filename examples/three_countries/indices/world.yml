id: WORLD
name: Three Countries
description: Six stocks by market cap in euros, with no country above 40%.
start: 2024-03-18
weight: market_cap
caps:
  group: {field: domicile, max: 40%}
schedule: {months: all, effective: month end}
currencies: [USD]
