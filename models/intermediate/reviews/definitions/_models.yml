models:
  - name: int_definition_reviews
    description: >-
      One row per definition and review from its start on, once the weights date has passed. A start
      off the schedule is a review of its own. Named securities start when all have a close.
  - name: int_definition_schedules
    description: >-
      One row per definition and scheduled review in the calendar. The weights date is by default
      the effective date, and the reference date the weights date.
  - name: int_month_days
    description: >-
      One row per month and day in it that a schedule can name. A closed day moves to the trading
      day before, but a month starts on its first trading day.
