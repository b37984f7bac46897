indexhouse:
  target: demo
  outputs:
    # Generates the synthetic market.
    demo: &duckdb
      type: duckdb
      path: "{{ env_var('INDEXHOUSE_WAREHOUSE', 'indexhouse.duckdb') }}"
      threads: 2
      config_options:
        # BI tools with older drivers can open this format.
        storage_compatibility_version: v1.2.0
        autoinstall_known_extensions: false
        preserve_insertion_order: false
        memory_limit: "{{ env_var('INDEXHOUSE_MEMORY', '3GB') }}"
    # Reads your own tables, from the schema `raw` unless vars say otherwise.
    local: *duckdb
