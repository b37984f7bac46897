seeds:
  - name: definition_keys
    description: >-
      The one declaration of a definition's keys. It drives the loader, the checks in SQL, the JSON
      Schema and the manual. After a change, run `make docs`.
    config:
      tags: definitions
      column_types:
        setting: string
        type: string
        form: string
        serves: string
        minimum: double
        maximum: double
        choices: string
        pattern: string
        default_value: string
        needs: string
        excludes: string
        at_most: string
        suits: string
        is_permanent: boolean
        work: string
        description: string
    columns:
      - name: setting
        description: The path of the key. A key such as `*.days` may be given beside any `measure`.
      - name: type
        description: >-
          `keys` means that it has keys of its own. The other types are kinds of value or of name.
      - {name: form, description: "`list`, a value `by_id`, `by_series` or `by_name`, or empty for one value."}
      - name: serves
        description: >-
          The definitions that may have the key: selection, overlay, blend or any. `rows` marks a
          key that exists only in the table `index_definitions`.
      - {name: minimum, description: "The lowest value or, for a list or for keys, the shortest length."}
      - {name: needs, description: "Sibling keys, at least one of which must also be given."}
      - {name: excludes, description: Sibling keys that must not be given with it.}
      - {name: at_most, description: A sibling key whose value it must not exceed.}
      - {name: is_permanent, description: Whether a dated change is forbidden to replace it.}
      - {name: suits, description: The kinds of measure that accept it.}
      - {name: work, description: The tags of models that a build runs only for such a key.}

  - name: measure_definitions
    description: >-
      The built-in measures. A definition may also name any factor, any column of `fundamentals` and
      any metric in `security_metrics`.
    config:
      tags: definitions
      column_types:
        measure: string
        kind: string
        default_days: int
        default_months: int
        inputs: string
        is_amount: boolean
        yields_to_metric: boolean
        work: string
        description: string
    columns:
      - name: is_amount
        description: >-
          Whether it is an amount of money, which is rounded to cents before it is compared.
      - {name: yields_to_metric, description: Whether a user's metric of the same name replaces it.}
      - {name: work, description: The tags of models that a build runs only for such a measure.}
