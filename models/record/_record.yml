sources:
  - name: indexhouse_loader
    description: What the command hands to the models beside the inputs.
    database: "{{ var('indexhouse_database', target.database | default('')) }}"
    schema: "{{ var('indexhouse_schema', 'raw') }}"
    tables:
      - name: run_options
        description: The one row of options that the plan reads. Under dbt they are vars of these names.
        columns:
          - {name: invocation_id, data_type: string}
          - {name: run_started_at, data_type: timestamp}
          - {name: project_sha256, data_type: string}
          - {name: synthetic, data_type: boolean}
          - {name: families, data_type: string}
          - {name: through, data_type: date}
          - {name: allow_incomplete, data_type: boolean}
          - {name: stop_on_issues, data_type: boolean}
          - {name: issues_since, data_type: date}
          - {name: max_restatement_bp, data_type: double}
          - {name: keep_reviews, data_type: boolean}
      - name: input_files
        description: Each input file with its table and SHA-256.
        columns:
          - {name: input_table, data_type: string}
          - {name: file, data_type: string}
          - {name: sha256, data_type: string}
      - name: input_changes
        description: The input rows that differ from those of the last build.
        columns:
          - {name: input_table, data_type: string}
          - {name: security_id, data_type: string}
          - {name: row_date, data_type: date}
          - {name: previous_row, data_type: string}
          - {name: new_row, data_type: string}
          - {name: source_file, data_type: string}
          - {name: source_row, data_type: bigint}
      - name: input_history
        description: A checksum of the inputs, and the build from which they are kept.
        columns:
          - {name: checksum, data_type: string}
          - {name: first_build_id, data_type: int}
      - name: withdrawal
        description: One row while levels are withdrawn, which says which and why.
        columns:
          - {name: index_id, data_type: string}
          - {name: after_date, data_type: date}
          - {name: reason, data_type: string}
      - name: trial_definitions
        description: The index definitions to calculate on the synthetic market.
        columns:
          - {name: definition_id, data_type: string}
          - {name: setting, data_type: string}
          - {name: item, data_type: string}
          - {name: value, data_type: string}

models:
  - name: record_builds
    config: &append_only
      schema: record
      materialized: incremental
      incremental_strategy: append
      full_refresh: false
      # How the record of an earlier format version migrates.
      on_schema_change: append_new_columns
    columns:
      - {name: build_id, data_type: int}
      - {name: invocation_id, data_type: string}
      - {name: built_at, data_type: timestamp}
      - {name: format_version, data_type: int}
      - {name: indexhouse_version, data_type: string}
      - {name: dbt_version, data_type: string}
      - {name: project_sha256, data_type: string}
      - {name: is_synthetic, data_type: boolean}
      - {name: families, data_type: string}
      - {name: through_date, data_type: date}
      - {name: series_count, data_type: int}
      - {name: last_date, data_type: date}
      - {name: allows_incomplete, data_type: boolean}
      - {name: inputs_checksum, data_type: string}
      - {name: inputs_since_build_id, data_type: int}
      - {name: withdrawal_reason, data_type: string}
      - {name: keeps_reviews, data_type: boolean}
  - name: record_inputs
    config: *append_only
    columns:
      - {name: build_id, data_type: int}
      - {name: input_table, data_type: string}
      - {name: file, data_type: string}
      - {name: sha256, data_type: string}
  - name: record_input_changes
    config: *append_only
    columns:
      - {name: build_id, data_type: int}
      - {name: input_table, data_type: string}
      - {name: security_id, data_type: string}
      - {name: row_date, data_type: date}
      - {name: previous_row, data_type: string}
      - {name: new_row, data_type: string}
      - {name: source_file, data_type: string}
      - {name: source_row, data_type: bigint}
  - name: record_parameters
    config: *append_only
    columns:
      - {name: build_id, data_type: int}
      - {name: strategy_id, data_type: string}
      - {name: parameter, data_type: string}
      - {name: valid_from, data_type: date}
      - {name: value, data_type: string}
  - name: record_levels
    config: *append_only
    columns:
      - {name: build_id, data_type: int}
      - {name: is_synthetic, data_type: boolean}
      - {name: index_id, data_type: string}
      - {name: trade_date, data_type: date}
      - {name: level, data_type: double}
      - {name: previous_build_id, data_type: int}
      - {name: previous_level, data_type: double}
  - name: record_reviews
    config: *append_only
    columns:
      - {name: build_id, data_type: int}
      - {name: is_synthetic, data_type: boolean}
      - {name: strategy_id, data_type: string}
      - {name: portfolio_id, data_type: string}
      - {name: effective_date, data_type: date}
      - {name: weight_date, data_type: date}
      - {name: security_id, data_type: string}
      - {name: weight, data_type: double}
      - {name: reason, data_type: string}
      - {name: capping_factor, data_type: double}
  - name: record_pro_forma
    config: *append_only
    columns:
      - {name: build_id, data_type: int}
      - {name: is_synthetic, data_type: boolean}
      - {name: portfolio_id, data_type: string}
      - {name: trade_date, data_type: date}
      - {name: effective_date, data_type: date}
      - {name: security_id, data_type: string}
      - {name: close, data_type: double}
      - {name: shares_before, data_type: double}
      - {name: shares_after, data_type: double}
      - {name: change, data_type: string}
      - {name: weight_before, data_type: double}
      - {name: weight_after, data_type: double}
      - {name: local_close, data_type: double}
      - {name: currency, data_type: string}
      - {name: fx_rate, data_type: double}
      - {name: ticker, data_type: string}
      - {name: name, data_type: string}
      - {name: isin, data_type: string}
      - {name: sedol, data_type: string}
      - {name: cusip, data_type: string}
      - {name: figi, data_type: string}
      - {name: sector, data_type: string}
      - {name: country, data_type: string}
      - {name: float_factor, data_type: double}
      - {name: capping_factor, data_type: double}
