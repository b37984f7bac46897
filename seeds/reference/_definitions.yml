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
        description: string
    columns:
      - {name: type, description: "`keys` has keys of its own. Others are kinds of value or of name."}
      - {name: form, description: "`list`, `by_id` for a value per security, or empty for one value."}
      - {name: serves, description: "The definitions that may have it: selection, overlay or any."}
      - {name: minimum, description: "The least number; for a list or keys, the least length."}
      - {name: needs, description: Keys beside it of which one must be there.}
      - {name: excludes, description: Keys beside it that must not be there.}

  - name: measure_definitions
    description: The measures that a definition may name, beside the factors and the user's metrics.
    config:
      tags: definitions
      column_types:
        measure: string
        kind: string
        default_days: int
        inputs: string
        description: string
