models:
  - name: int_index_components
    description: >-
      One row per index and portfolio that it holds. An index holds the portfolios of its strategy
      and segment.
  - name: int_indices
    description: >-
      One row per index. A strategy publishes its family's series. A basket publishes price and
      total return, and net total return if it has a withholding rate.
  - name: int_portfolios
    description: >-
      One row per portfolio, of a strategy or a basket. It carries everything that the calculation
      needs to know of its owner.
  - name: int_basket_reviews
    description: >-
      One row per basket and review. A date on which the market is closed moves to the trading day
      before; of two that then meet, the later one serves.
