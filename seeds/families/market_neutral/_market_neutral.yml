seeds:
  - name: market_neutral_signals
    description: The rulebook's 18 signals, under its numbers and acronyms.
    config:
      column_types: {signal_number: int, signal: string, name: string}

  - name: market_neutral_signal_factors
    description: >
      The library factors that make up each signal. Direction is -1 where a low value raises the
      signal. The owner's recipes are secret, so these are open substitutes.
    config:
      column_types: {signal: string, factor: string, direction: int}
