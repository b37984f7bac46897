models:
  - name: int_dividend_streaks
    description: >-
      One row per security and calendar year in which it paid a regular dividend. The years in a row
      that it has paid, and raised. A raise needs a whole year listed before it.
  - name: int_field_values
    description: >-
      One row per field that a definition names, security and interval in which it has a value. A
      field is a column of securities, or a scheme of classifications.
  - name: int_measure_requests
    description: >-
      One row per review of a definition and step that names a measure or a field. Market caps that
      weigh are of the weights date. Steps that ask the same share a request.
  - name: int_measure_values
    description: >-
      One row per request for a measure and security that has a value. Ranks and bounds use the
      steady value: ratios to nine decimals and amounts to cents.
  - name: int_window_measures
    description: >-
      One row per request for a window measure and security that has it. A window needs a close by
      its start, and closes on 90% of its days.
  - name: int_window_sums
    description: >-
      One row per security and day on which a window of some definition starts or ends. Running
      totals of its days. Those that one false close can swamp are exact decimals.
