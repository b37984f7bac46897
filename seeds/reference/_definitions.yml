seeds:
  - name: definition_keys
    description: >-
      The one declaration of a definition's keys. It drives the loader, the checks in SQL, the JSON
      Schema and the manual. After a change, run `python scripts/definitions_page.py`.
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
      - {name: setting, description: The key's path. `*.days` may stand beside any `measure`.}
      - {name: type, description: "`keys` has keys of its own. Others are kinds of value or of name."}
      - {name: form, description: "`list`, a value `by_id`, `by_series` or `by_name`, or empty for one value."}
      - {name: serves, description: "The definitions that may have it: selection, overlay, blend or any. `rows` is for the table alone."}
      - {name: minimum, description: "The least number; for a list or keys, the least length."}
      - {name: needs, description: Keys beside it of which one must be there.}
      - {name: excludes, description: Keys beside it that must not be there.}
      - {name: at_most, description: A key beside it that it must not exceed.}
      - {name: is_permanent, description: No change can replace it.}
      - {name: suits, description: The kinds of measure that take it.}
      - {name: work, description: The tags of models that a build runs only for such a key.}

  - name: measure_definitions
    description: The measures that a definition may name, beside the factors, reports and metrics.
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
      - {name: is_amount, description: It is compared to the cent.}
      - {name: yields_to_metric, description: A user's metric of the same name takes its place.}
      - {name: work, description: The tags of models that a build runs only for such a measure.}
