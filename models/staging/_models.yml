models:
  - name: stg_prices
    description: >-
      One row per security and day with a close.
      A row with no close is a gap; the var `through` cuts later days.
  - name: stg_securities
    description: >-
      One row per security and interval.
      Open intervals get far dates; a security with no company is its own.
  - name: stg_corporate_actions
    description: >-
      One row per action as filed.
      Action types are spelled one way; the terms are as given.
  - name: stg_shares
    description: >-
      One row per security and reported count.
      Counts are as given; the market layer decides which to believe.
  - name: stg_fundamentals
    description: >-
      One row per company, period and version of its report.
      Vendors sign capex and dividends either way, so only their size is kept.
  - name: stg_security_metrics
    description: >-
      One row per security, date and metric.
      A row with no value is a gap.
  - name: stg_universe_members
    description: >-
      One row per universe, security and interval.
      Open intervals get far dates.
  - name: stg_classifications
    description: >-
      One row per scheme, security and interval.
      Open intervals get far dates.
  - name: stg_rates
    description: >-
      One row per rate and day.
      A row with no rate is a gap.
  - name: stg_fx_rates
    description: >-
      One row per currency and day.
      A row with no rate is a gap.
  - name: stg_model_scores
    description: >-
      One row per strategy, date and scored security.
      A row with no score is a gap.
  - name: stg_committee_decisions
    description: >-
      One row per decision.
      An exclusion with no end lasts for ever.
  - name: stg_baskets
    description: >-
      One row per basket, review and member. The weight date is the effective date unless given. A
      short position's weight is negative.
  - name: stg_basket_settings
    description: >-
      One row per basket with settings of its own.
      The policy is `standard` and the base value 1000 unless given.
  - name: stg_strategy_overrides
    description: >-
      One row per strategy, parameter and first date.
      An override with no date holds from the start; its value stays text.
  - name: stg_official_levels
    description: >-
      One row per index and day with a published level.
      A row with no level is a gap.
  - name: stg_acknowledgements
    description: >-
      One row per issue that someone has checked.
      An issue may be named more than once.
  - name: stg_load_issues
    description: >-
      One row per thing that the loader noticed in the files.
      Empty when the inputs did not come through the loader.
  - name: stg_index_definitions
    description: >-
      One row per value in an index definition. Values stay text until they have been checked.
  - name: stg_trading_days
    description: >-
      One row per day of a supplied calendar. Without any, the parameter `calendar` says what the
      days are.
  - name: stg_withholding_rates
    description: >-
      One row per country with a tax rate of its own. Countries are spelled as in securities.
