models:
  - name: int_candidates
    description: >-
      One row per review and candidate. Its eligibility, beside all that was known of it on the
      reference date.
  - name: int_exclusions
    description: >-
      One row per review and security that the committee excludes from it. An exclusion covers the
      reviews that take effect from its date until it ends.
  - name: int_liquidity
    description: >-
      One row per reference date and security with a price in the 60 trading days up to it. Traded value
      is close times volume. A day without a trade counts as zero.
  - name: int_review_parameters
    description: >-
      One row per review and parameter. A review follows the rules in force on its effective date.
  - name: int_reviews
    description: >-
      One row per strategy and review that the market data can serve. Reviews run from the last one
      on or before the history start, once there are enough months of prices, to the last whose
      weight date has passed. Earlier ones may warm up a model. A definition brings its own.
  - name: int_scheduled_reviews
    description: >-
      One row per requested strategy and review in the calendar. A strategy shifts its schedule's
      dates by the offsets in force on the scheduled date.
  - name: int_schedules
    description: >-
      One row per schedule and review in the calendar, before a strategy's offsets. A scheduled date
      that is closed moves to the trading day before.
  - name: int_snapshots
    description: >-
      One row per reference date and security that has had a close by then. Everything here was
      known on that date. A company's market cap sums its trading share classes.
  - name: int_supplied_scores
    description: >-
      One row per review and security with a score of the user's own. A score serves the first
      review whose reference date is on or after it; the latest one wins.
  - name: int_trading_status
    description: >-
      One row per reference date and security that has had a close by then. A security trades if it
      has a recent close and has not left the market. Days on which its own exchange is closed do
      not age a close.
  - name: int_universes
    description: >-
      One row per review and member of its starting universe. The universe is the supplied list;
      else the largest US companies, as a proxy; else everything.
  - name: int_definition_universes
    description: >-
      One row per review of a definition and member of its universe, unless that is every security.
      A list counts as on the reference date. The largest companies bring all their securities.
  - name: int_eligibility
    description: >-
      One row per review and candidate: a security that has had a close by the reference date. The
      rules that every family shares come first. A candidate that fails none of them is eligible.
  - name: int_snapshot_dates
    description: >-
      One row per date on which some review needs to know every security. That is each reference
      date, and the weights date of a definition that weighs by market cap.
  - name: int_report_rates
    description: >-
      One row per reference date and company that reports in another currency than the market's. The
      worth of one unit on that date, or null if there is no rate yet.
