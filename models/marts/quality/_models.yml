models:
  - name: fct_reconciliation
    description: >-
      Calculated levels beside official ones, or beside the golden levels on the synthetic market.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: trade_date
        data_type: date
        description: The trading day.
      - name: level
        data_type: double
        description: The calculated level.
      - name: official_level
        data_type: double
        description: The level to match.
      - name: difference_bp
        data_type: double
        description: The level over the official one, less 1, in basis points.
      - name: status
        data_type: string
        description: >-
          compared, missing (no calculated level) or extra (a month end without a golden level).
      - name: source
        data_type: string
        description: official_levels or golden.

  - name: fct_data_issues
    description: Input rows that were set aside, look wrong or needed a fallback.
    data_tests:
      - indexhouse.unique_key:
          name: fct_data_issues_has_its_key
          arguments:
            columns: [input_table, security_id, issue_date, issue, value, source_file, source_row]
          config: {tags: [keys], severity: warn}
    columns:
      - &input_table
        name: input_table
        data_type: string
        description: The input that holds the row.
      - &security_id
        name: security_id
        data_type: string
        description: The security, or the company for a report.
      - &issue_date
        name: issue_date
        data_type: date
        description: The date of the row.
      - &issue
        name: issue
        data_type: string
        description: The kind of issue.
      - &value
        name: value
        data_type: string
        description: The value in question.
      - &action_taken
        name: action_taken
        data_type: string
        description: >-
          set_aside, held_back, used or used_once, on which a strict build stops; or ignored or
          fallback, on which it does not.
      - &explanation
        name: explanation
        data_type: string
        description: What the kind of issue means.
      - name: impact_bp
        data_type: double
        description: >-
          The most that the row adds to or takes from one index's return, in basis points, without
          a sign. Null if no index held the security, or the row is not about a day's price.
      - name: index_id
        data_type: string
        description: The index on which it has that impact.
      - &is_acknowledged
        name: is_acknowledged
        data_type: boolean
        description: Whether a row of the input acknowledgements names it.
      - &reason
        name: reason
        data_type: string
        description: The reason that the acknowledgement gives.
      - &source_file
        name: source_file
        data_type: string
        description: The file of the row, where the loader knew it.
      - &source_row
        name: source_row
        data_type: bigint
        description: Its row in that file.
      - &last_date
        name: last_date
        data_type: date
        description: >-
          The last day on which it still holds, as a stale rate does. Most issues hold only on
          issue_date. `--since` goes by this day.

  - name: fct_index_issues
    description: >-
      The data issues of each index: those that move it, those of its own rules, reviews and rates,
      and those of the whole market.
    columns:
      - {name: index_id, data_type: string, description: "The series, as in dim_indices."}
      - *input_table
      - *security_id
      - *issue_date
      - *issue
      - *value
      - *action_taken
      - *explanation
      - name: impact_bp
        data_type: double
        description: The impact on this index in basis points, if it can be measured.
      - *is_acknowledged
      - *reason
      - *source_file
      - *source_row
      - *last_date

  - name: fct_issue_impacts
    description: The impact of each data issue on each index whose return of the day it moves.
    data_tests:
      - indexhouse.unique_key:
          name: fct_issue_impacts_has_its_key
          arguments:
            columns: [issue, security_id, issue_date, index_id]
          config: {tags: [keys], meta: {has_nulls: true}}
    columns:
      - name: issue
        data_type: string
        description: The kind of issue.
      - name: security_id
        data_type: string
        description: The security. Null for an issue of a whole day.
      - name: issue_date
        data_type: date
        description: The date of the row.
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: impact_bp
        data_type: double
        description: What the row adds to or takes from its return, in basis points, without a sign.
