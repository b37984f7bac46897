sources:
  - name: indexhouse_loader
    description: What the command hands to dbt for the record.
    database: "{{ var('indexhouse_database', target.database | default('')) }}"
    schema: "{{ var('indexhouse_schema', 'raw') }}"
    tables:
      - name: input_files
        description: Each input file with its table and SHA-256.
      - name: input_changes
        description: The input rows that differ from those of the last build.
      - name: input_history
        description: A checksum of the inputs, and the build from which they are kept.
      - name: trial_definitions
        description: The index definitions to calculate on the synthetic market.
      - name: withdrawal
        description: The levels to withdraw, and why.

models:
  - name: record_builds
    description: Every build, with the format version of the warehouse. Rows are only ever added.
    config: &append_only
      schema: record
      materialized: incremental
      incremental_strategy: append
      full_refresh: false
      # How the record of an earlier format version migrates.
      on_schema_change: append_new_columns
  - name: record_inputs
    description: The checksum of each file that each build read. Rows are only ever added.
    config: *append_only
  - name: record_input_changes
    description: The input rows that each build gained, changed or lost. Rows are only ever added.
    config: *append_only
  - name: record_parameters
    description: The parameters that each build ran with. Rows are only ever added.
    config: *append_only
  - name: record_levels
    description: >-
      The levels that each build published first or changed. A row with no level withdraws one. Rows
      are only ever added.
    config: *append_only
