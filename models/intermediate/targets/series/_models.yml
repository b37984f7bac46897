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
      One row per portfolio, of a strategy or a basket. It carries everything that the engine needs
      to know of its owner.
