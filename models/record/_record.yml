sources:
  - name: loader
    description: What `indexhouse build` notes about the files that it reads.
    database: "{{ var('indexhouse_database', target.database | default('')) }}"
    schema: "{{ var('indexhouse_schema', 'raw') }}"
    tables:
      - name: input_files
        description: Each input file with its table and SHA-256.

models:
  - name: record_builds
    description: Every build, with the format version of the warehouse. Rows are only ever added.
    config: &append_only
      schema: record
      materialized: incremental
      incremental_strategy: append
      full_refresh: false
  - name: record_inputs
    description: The checksum of each file that each build read. Rows are only ever added.
    config: *append_only
  - name: record_parameters
    description: The parameters that each build ran with. Rows are only ever added.
    config: *append_only
  - name: record_levels
    description: The levels that each build published first or changed. Rows are only ever added.
    config: *append_only
