models:
  - name: fct_reconciliation
    description: >-
      One row per series and day, comparing the calculated level with the official one. On the
      synthetic market, the comparison is with its stored (golden) levels.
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
        description: How far the calculated level is above the official one, in basis points.
      - name: status
        data_type: string
        description: >-
          compared, missing (no calculated level) or extra (a month end without a golden level).
      - name: source
        data_type: string
        description: official_levels or golden.

  - name: fct_data_issues
    description: >-
      One row per data issue: an input row that was rejected, looks wrong or needed a fallback. The
      column message says what was found and what to do.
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
        description: The security, or else the company, currency or rate that the row is about.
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
        description: The value in question, without its unit. Its form depends on the kind of issue.
      - &action_taken
        name: action_taken
        data_type: string
        description: >-
          What the build did with the row. A build with `--strict` stops on set_aside (rejected),
          held_back, used and used_once. It does not stop on ignored or fallback.
      - &explanation
        name: explanation
        data_type: string
        description: What this kind of issue means in general, and when it is reported.
      - name: impact_bp
        data_type: double
        description: >-
          The most that the row adds to or takes from one index's return, in basis points, without
          a sign. It is null if no index held the security, if the day has no level, or if the row
          is not about a day's price.
      - name: index_id
        data_type: string
        description: The index on which it has that impact.
      - &is_acknowledged
        name: is_acknowledged
        data_type: boolean
        description: Whether a row of the input acknowledgements matches the issue.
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
        description: >-
          Its row in that file. Prices have a file and a row only if their files hold up to 64 MB,
          because numbering the rows doubles the time to load them.
      - &last_date
        name: last_date
        data_type: date
        description: >-
          The last day on which the issue still applies, as when a rate stays stale. For most issues
          it equals issue_date. `--since` is compared with this day.
      - &message
        name: message
        data_type: string
        description: >-
          The issue in sentences: what was found, with its values, what to do, and the file and row
          where they are known. It is meant for people, and its wording may change.

  - name: fct_index_issues
    description: >-
      The data issues of each index: those that move it, those of its own rules, reviews and rates,
      those of its underlying series, and those of the whole market.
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
      - *message

  - name: fct_issue_impacts
    description: >-
      The impact of each data issue on each index whose return of the day it moves. For a suspicious
      close or distribution, it is the security's contribution to that return, as in fct_attribution.
      For a missing close, it is the contribution of the move up to the next close, or of a move of
      25% (suspicious_move) until there is one. For a jump in an exchange rate, it is the rate's part
      of the return, through the holdings and the series' own currency. An overlay or a blend takes
      the impact on its underlying times its exposure: 300 bp becomes 1,500 bp at an exposure of 5.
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
