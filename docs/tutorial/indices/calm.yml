id: CALM
name: Calm Trees
universe: {securities: [ALDER, BIRCH, CEDAR]}
score:
  measures:
    - {measure: price_volatility, days: 10, prefer: low}
select: {count: 2}
weight:
  - {measure: price_volatility, days: 10, power: -1}
schedule: {months: all, effective: third friday}
