models:
  - name: int_families
    description: >-
      One row per family. A family is skipped when it is not asked for, or when an input that it
      needs has no rows. The rulebooks need the NYSE's calendar and US dollars too.
  - name: int_market_settings
    description: >-
      One row. The market's calendar and currency, and the thresholds by which its inputs are
      judged.
  - name: int_parameters
    description: >-
      One row per strategy, parameter and interval in which it has one value. A strategy's own
      override wins over one of its family, which wins over the rulebook's number.
  - name: int_strategies
    description: >-
      One row per strategy. Each family ships one strategy under its own name; an override with a
      new id makes a variant.
