models:
  - name: int_reports
    description: >-
      One row per company, period and version of its report. A report is known from its date;
      without a believable one, a fixed delay after the period end.
