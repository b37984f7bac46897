models:
  - name: fct_builds
    description: One row per build that was published. No later build removes or alters a row.
    columns:
      - &build_id {name: build_id, data_type: int, description: "The build's number, from 1."}
      - {name: invocation_id, data_type: string, description: dbt's id for the run.}
      - {name: built_at, data_type: timestamp, description: "When the run began, in UTC."}
      - {name: format_version, data_type: int, description: The format of the warehouse.}
      - {name: indexhouse_version, data_type: string, description: The version of Indexhouse.}
      - {name: dbt_version, data_type: string, description: The version of dbt.}
      - name: project_sha256
        data_type: string
        description: A checksum of the models, macros, seeds and tests. Null under bare dbt.
      - &is_synthetic
        name: is_synthetic
        data_type: boolean
        description: Whether the build used the synthetic market.
      - name: families
        data_type: string
        description: The families that the build ran, separated by spaces. Null means all.
      - {name: through_date, data_type: date, description: "The date given as --through, if any."}
      - {name: series_count, data_type: int, description: The series that have levels.}
      - {name: last_date, data_type: date, description: The date of the latest level.}
      - {name: new_levels, data_type: bigint, description: Levels published for the first time.}
      - {name: restated_levels, data_type: bigint, description: Published levels that changed.}
      - {name: withdrawn_levels, data_type: bigint, description: Published levels that it withdrew.}
      - name: withdrawal_reason
        data_type: string
        description: The reason given to `indexhouse withdraw`. Null for any other build.
      - name: allows_incomplete
        data_type: boolean
        description: Whether it would publish an incomplete last day.
      - name: inputs_since_build_id
        data_type: int
        description: >-
          The first build whose inputs the record could give back after this one. Null where the
          build kept none, as under bare dbt and on Spark.
      - name: keeps_reviews
        data_type: boolean
        description: Whether it let the recorded reviews stand as they were.

  - name: fct_build_inputs
    description: One row per build and file that it read.
    columns:
      - *build_id
      - {name: input_table, data_type: string, description: The input that the file supplied.}
      - {name: file, data_type: string, description: Its path inside the input folder.}
      - {name: sha256, data_type: string, description: The checksum of its bytes.}

  - name: fct_input_changes
    description: One row per build and input row that it gained, changed or lost.
    columns:
      - *build_id
      - {name: input_table, data_type: string, description: The input that holds the row.}
      - {name: change, data_type: string, description: "gained, changed or lost."}
      - name: security_id
        data_type: string
        description: The row's security, or its company for a report. Null in other tables.
      - {name: row_date, data_type: date, description: The first date in the row's key.}
      - name: previous_row
        data_type: string
        description: The row as it was, as a JSON object. Null if it was gained.
      - name: new_row
        data_type: string
        description: The row as it is in this build. Null if it was lost.
      - {name: source_file, data_type: string, description: "Its file, where the loader knew it."}
      - {name: source_row, data_type: bigint, description: Its row in that file.}

  - name: fct_build_parameters
    description: One row per build, strategy, parameter and date from which it applies.
    columns:
      - *build_id
      - {name: strategy_id, data_type: string, description: The strategy.}
      - {name: parameter, data_type: string, description: The parameter's name.}
      - {name: valid_from, data_type: date, description: The first date to which it applies.}
      - {name: value, data_type: string, description: "Its value, overrides included."}

  - name: fct_published_levels
    description: >
      Every version of every level ever published. The record as it stood after build N is the
      rows with build_id <= N whose superseded_build_id is null or above N.
    columns:
      - &index_id {name: index_id, data_type: string, description: The series.}
      - &trade_date {name: trade_date, data_type: date, description: The day of the level.}
      - {name: level, data_type: double, description: The level as published.}
      - {name: build_id, data_type: int, description: The build that published this version.}
      - name: superseded_build_id
        data_type: int
        description: The build that restated or withdrew it. Null while it stands.
      - *is_synthetic
      - name: is_withdrawn
        data_type: boolean
        description: Whether that build withdrew it. The reason is in fct_builds.

  - name: fct_published_reviews
    description: >
      Every version of the members and weights of every review, from the build that first showed
      it. The versions that stand have no superseded_build_id. Baskets have no rows.
    columns:
      - {name: portfolio_id, data_type: string, description: The portfolio.}
      - name: effective_date
        data_type: date
        description: The review takes effect after the close of this day.
      - {name: security_id, data_type: string, description: The member.}
      - {name: weight, data_type: double, description: "Its weight, as in fct_target_weights."}
      - {name: reason, data_type: string, description: "Why the review was fixed, if it was."}
      - {name: strategy_id, data_type: string, description: The portfolio's strategy.}
      - {name: weight_date, data_type: date, description: The review's weight date.}
      - {name: build_id, data_type: int, description: The build that published this version.}
      - name: superseded_build_id
        data_type: int
        description: The build that changed or withdrew the review. Null while this version stands.
      - *is_synthetic
      - name: is_withdrawn
        data_type: boolean
        description: Whether that build withdrew the review, or no longer had it.

  - name: fct_published_pro_forma
    description: >
      The pro-forma of each build's last evening, as that build gave it. A portfolio with no open
      review has one row with no security.
    columns:
      - {name: build_id, data_type: int, description: The build that announced it.}
      - *is_synthetic
      - {name: portfolio_id, data_type: string, description: "The portfolio."}
      - {name: trade_date, data_type: date, description: "The build's last close."}
      - {name: effective_date, data_type: date, description: "The review takes effect after the close of this day."}
      - {name: security_id, data_type: string, description: "The security. Null if the portfolio had no open review."}
      - {name: close, data_type: double, description: "The close, or the carried price."}
      - {name: shares_before, data_type: double, description: "Index shares held at that close."}
      - {name: shares_after, data_type: double, description: "Index shares of the review."}
      - {name: change, data_type: string, description: "add, delete or keep."}
      - {name: weight_before, data_type: double, description: "The weight held."}
      - {name: weight_after, data_type: double, description: "The weight of the review."}
      - {name: local_close, data_type: double, description: "The price as quoted."}
      - {name: currency, data_type: string, description: "The currency in which it is quoted."}
      - {name: fx_rate, data_type: double, description: "The worth of one unit of that in the market's currency."}
      - {name: ticker, data_type: string, description: "Its ticker on that day."}
      - {name: name, data_type: string, description: "Its name."}
      - {name: isin, data_type: string, description: "Its ISIN."}
      - {name: sedol, data_type: string, description: "Its SEDOL."}
      - {name: cusip, data_type: string, description: "Its CUSIP."}
      - {name: figi, data_type: string, description: "Its FIGI."}
      - {name: sector, data_type: string, description: "Its GICS sector."}
      - {name: country, data_type: string, description: "Its domicile."}
      - {name: float_factor, data_type: double, description: "As in dim_float_factors."}
      - {name: capping_factor, data_type: double, description: "As in fct_target_weights."}

  - name: fct_restatements
    description: One row per published level and later build that changed it.
    columns:
      - *index_id
      - *trade_date
      - {name: previous_level, data_type: double, description: The level as it stood.}
      - {name: level, data_type: double, description: The level that replaced it.}
      - name: change_bp
        data_type: double
        description: The change in basis points. Null if the previous level was zero.
      - {name: previous_build_id, data_type: int, description: The build of the previous level.}
      - {name: build_id, data_type: int, description: The build that restated it.}
      - *is_synthetic
