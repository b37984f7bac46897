models:
  - name: fct_builds
    description: >-
      One row per published build, with its versions, its options and the number of levels that it
      added, restated or withdrew. No later build removes or alters a row.
    columns:
      - &build_id {name: build_id, data_type: int, description: "The build's number, from 1."}
      - {name: invocation_id, data_type: string, description: dbt's id for the run.}
      - {name: built_at, data_type: timestamp, description: "When the run began, in UTC."}
      - {name: format_version, data_type: int, description: The format of the warehouse.}
      - {name: indexhouse_version, data_type: string, description: The version of Indexhouse.}
      - {name: dbt_version, data_type: string, description: The version of dbt.}
      - name: project_sha256
        data_type: string
        description: >-
          A checksum of the models, macros, seeds and tests. It is null if dbt was run directly.
      - &is_synthetic
        name: is_synthetic
        data_type: boolean
        description: Whether the build used the synthetic market.
      - name: families
        data_type: string
        description: >-
          The families that the build calculated, separated by spaces. Null means all of them.
      - {name: through_date, data_type: date, description: "The date given as --through, if any."}
      - {name: series_count, data_type: int, description: The number of series that have levels.}
      - {name: last_date, data_type: date, description: The date of the latest level.}
      - name: new_levels
        data_type: bigint
        description: The number of levels that were published for the first time.
      - name: restated_levels
        data_type: bigint
        description: The number of published levels that the build changed.
      - name: withdrawn_levels
        data_type: bigint
        description: The number of published levels that the build withdrew.
      - name: withdrawal_reason
        data_type: string
        description: The reason given to `indexhouse withdraw`. It is null for any other build.
      - name: allows_incomplete
        data_type: boolean
        description: Whether the build was allowed to publish an incomplete last day.
      - name: inputs_since_build_id
        data_type: int
        description: >-
          The earliest build whose inputs could still be exported after this build. It is null if
          the build kept no history of inputs, as on Spark or when dbt is run directly.
      - name: keeps_reviews
        data_type: boolean
        description: >-
          Whether the build kept the recorded reviews unchanged, as `--keep-reviews` asks.

  - name: fct_build_inputs
    description: One row per build and input file that it read, with the file's checksum.
    columns:
      - *build_id
      - {name: input_table, data_type: string, description: The input that the file supplied.}
      - {name: file, data_type: string, description: The file's path inside the input folder.}
      - {name: sha256, data_type: string, description: The SHA-256 checksum of the file.}

  - name: fct_input_changes
    description: >-
      One row per build and input row that was added, changed or removed since the build before,
      with the old and new values.
    columns:
      - *build_id
      - {name: input_table, data_type: string, description: The input that holds the row.}
      - name: change
        data_type: string
        description: >-
          `gained` for a new row, `changed`, or `lost` for a row that was removed.
      - name: security_id
        data_type: string
        description: >-
          The row's security, or its company in fundamentals. It is null if the table has neither.
      - {name: row_date, data_type: date, description: The first date in the row's key.}
      - name: previous_row
        data_type: string
        description: The row before the build, as a JSON object. It is null for a new row.
      - name: new_row
        data_type: string
        description: The row in this build, as a JSON object. It is null for a row that was removed.
      - {name: source_file, data_type: string, description: "The file that holds the row, if it is known."}
      - {name: source_row, data_type: bigint, description: The row's number in that file.}

  - name: fct_build_parameters
    description: >-
      One row per build, strategy, parameter and date from which a value applies. It records the
      rules that each build used, including the text of each definition.
    columns:
      - *build_id
      - {name: strategy_id, data_type: string, description: The strategy.}
      - {name: parameter, data_type: string, description: The parameter's name.}
      - {name: valid_from, data_type: date, description: The first date to which the value applies.}
      - {name: value, data_type: string, description: "The parameter's value, after overrides."}

  - name: fct_published_levels
    description: >-
      One row per version of each level that was ever published. To see the levels as they were
      after build 3, filter on `build_id <= 3 and coalesce(superseded_build_id > 3, true)`.
    columns:
      - &index_id {name: index_id, data_type: string, description: The series.}
      - &trade_date {name: trade_date, data_type: date, description: The day of the level.}
      - {name: level, data_type: double, description: The level as published.}
      - {name: build_id, data_type: int, description: The build that published this version.}
      - name: superseded_build_id
        data_type: int
        description: >-
          The build that restated or withdrew this version. It is null for the current version.
      - *is_synthetic
      - name: is_withdrawn
        data_type: boolean
        description: Whether the superseding build withdrew the level. The reason is in fct_builds.

  - name: fct_published_reviews
    description: >-
      One row per version of a published review and constituent, with its weight. A review is
      recorded by the first build that shows it, and again whenever a build changes it. Baskets are
      inputs, so they have no rows.
    columns:
      - {name: portfolio_id, data_type: string, description: The portfolio.}
      - name: effective_date
        data_type: date
        description: The review takes effect after the close of this day.
      - {name: security_id, data_type: string, description: The constituent.}
      - name: weight
        data_type: double
        description: The constituent's target weight, as in fct_target_weights.
      - {name: reason, data_type: string, description: "Why the review was fixed, if it was."}
      - {name: strategy_id, data_type: string, description: The portfolio's strategy.}
      - {name: weight_date, data_type: date, description: The review's weight date.}
      - {name: build_id, data_type: int, description: The build that published this version.}
      - name: superseded_build_id
        data_type: int
        description: >-
          The build that changed or withdrew the review. It is null for the current version.
      - *is_synthetic
      - name: is_withdrawn
        data_type: boolean
        description: Whether the superseding build withdrew the review, or no longer had it.

  - name: fct_published_pro_forma
    description: >-
      One row per build, portfolio, review and security in the pro-forma of the build's last
      evening, as it was announced. A portfolio with no pending review has one row with no security.
    columns:
      - {name: build_id, data_type: int, description: The build that announced the pro-forma.}
      - *is_synthetic
      - {name: portfolio_id, data_type: string, description: "The portfolio."}
      - {name: trade_date, data_type: date, description: The date of the build's last close.}
      - {name: effective_date, data_type: date, description: "The review takes effect after the close of this day."}
      - name: security_id
        data_type: string
        description: The security. It is null if the portfolio had no pending review.
      - name: close
        data_type: double
        description: The close in the market's currency, or the last price if it is carried forward.
      - {name: shares_before, data_type: double, description: The index shares held at that close.}
      - {name: shares_after, data_type: double, description: The index shares after the review.}
      - name: change
        data_type: string
        description: What the review does with the security, which is `add`, `delete` or `keep`.
      - name: weight_before
        data_type: double
        description: The current weight at that close, as a fraction.
      - name: weight_after
        data_type: double
        description: The weight that the review's index shares would have at that close.
      - name: local_close
        data_type: double
        description: The price in the currency in which the security is quoted.
      - {name: currency, data_type: string, description: The currency in which the security is quoted.}
      - name: fx_rate
        data_type: double
        description: The value of one unit of `currency` in the market's currency.
      - {name: ticker, data_type: string, description: The security's ticker on that day.}
      - {name: name, data_type: string, description: The security's name.}
      - {name: isin, data_type: string, description: The security's ISIN.}
      - {name: sedol, data_type: string, description: The security's SEDOL.}
      - {name: cusip, data_type: string, description: The security's CUSIP.}
      - {name: figi, data_type: string, description: The security's FIGI.}
      - {name: sector, data_type: string, description: The security's GICS sector.}
      - {name: country, data_type: string, description: The company's country of domicile.}
      - name: float_factor
        data_type: double
        description: The fraction of the shares that is free to trade, as in dim_float_factors.
      - name: capping_factor
        data_type: double
        description: >-
          The weight after capping divided by the weight before, as in fct_target_weights.

  - name: fct_restatements
    description: >-
      One row per published level and later build that changed it, with the old level beside the new
      one.
    columns:
      - *index_id
      - *trade_date
      - {name: previous_level, data_type: double, description: The level as it was previously published.}
      - {name: level, data_type: double, description: The restated level.}
      - name: change_bp
        data_type: double
        description: >-
          The change in basis points of the previous level. It is null if the previous level was
          zero.
      - {name: previous_build_id, data_type: int, description: The build that published the previous level.}
      - {name: build_id, data_type: int, description: The build that restated the level.}
      - *is_synthetic
