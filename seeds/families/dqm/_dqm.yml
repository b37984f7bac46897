seeds:
  - name: dqm_factors
    description: >
      The 50 factors of the built-in score: the library's factor, its group, whether more is
      better (1) or worse (-1), and the item of the rulebook's list that it represents.
    config:
      column_types: {factor: string, factor_group: string, direction: int, rulebook_factor: string}
