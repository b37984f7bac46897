models:
  - name: int_definition_rows
    description: >-
      One row per value in a definition, with its fault if it has one. A key has the keys beside it
      that it needs and none that it excludes. A test stops at any fault.
  - name: int_definition_steps
    description: >-
      One row per definition and screen, weight measure or score measure, in the order of the work.
      Fixed weights count as a weight measure, and so does the float cap that `stock_multiple`
      needs.
  - name: int_definition_value_faults
    description: >-
      One row per value in a definition, with its fault if it has one. A value fits its key's type
      and range, and a name is one that the build knows.
  - name: int_definition_words
    description: >-
      One row per name that a definition may use, by its type. A name counts wherever the inputs
      have it, even after the last day to be calculated.
  - name: int_definitions
    description: >-
      One row per definition. Its keys that have one value, typed and with their defaults.
  - name: int_named_securities
    description: >-
      One row per definition and security that it names as its universe.
  - name: int_overlays
    description: >-
      One row per overlay that rests, through any others, on a series that is no overlay. Its depth
      is 1 on such a series, and one more for each overlay between.
