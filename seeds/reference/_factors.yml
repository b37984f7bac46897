seeds:
  - name: factor_definitions
    description: >
      Every factor of the library with its group, its formula, the input tables it reads, and
      the shared work that a definition needs for it.
      A test holds the models' columns and the manual to this list.
    config:
      column_types:
        {factor: string, factor_group: string, formula: string, inputs: string, work: string}
