# When a rulebook is reviewed.
- title: Reviews
  model: int_scheduled_reviews
  say:
    - The scheduled day is the last trading day of each quarter. [schedule=quarter_end]
    - The scheduled day is the third Friday of March, June, September and December. [schedule=third_friday]
    - >-
      The scheduled day is the Wednesday after the second Monday of February, May, August and November.
      [schedule=mid_quarter]
    - The scheduled day is each Friday, or the last full trading day before it. [schedule=weekly]
    - A review uses the data known {reference_offset_days:offset} {@scheduled_reference}, its reference date.
    - Weights are converted into shares at the closes {weight_offset_days:offset} {@scheduled_weights}.
    - It takes effect at the close {effective_offset_days:offset} the scheduled day.
    - A date on which the market is closed moves to the trading day before. [schedule=third_friday|mid_quarter]
    - The first review needs {history_months:#month} of prices and {min_candidates:#candidate}.
