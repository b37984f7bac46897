models:
  - name: int_index_components
    description: >-
      One row per index and portfolio that it holds. An index holds the portfolios of its strategy
      and segment.
  - name: int_indices
    description: >-
      One row per index. A strategy publishes its family's series. An overlay is of the same kind as
      the series under it.
  - name: int_portfolios
    description: >-
      One row per portfolio, of a rulebook, a definition or a basket. It carries everything that the
      calculation needs to know of its owner.
  - name: int_basket_reviews
    description: >-
      One row per basket and review. A date on which the market is closed moves to the trading day
      before; of two that then meet, the later one serves.
  - name: int_basket_legs
    description: >-
      One row per basket, review and leg. A basket that is ever short has two legs at every review.
      Beside a short, weights are shares of the index: fractions, or percent if they sum to over 10.
  - name: int_own_indices
    description: >-
      One row per series of a basket, or of a definition that holds securities. Each has price and
      total return, net total return if tax is withheld, and those in each of its other currencies.
  - name: int_own_strategies
    description: >-
      One row per basket, and per definition that holds securities. The settings that the two kinds
      of users' own index share.
