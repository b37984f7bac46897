# The public names that have no declaration of their own. test_generated_pages.py checks each list
# against the code. Add a name when the manual tells users to use it, and never remove one.

exit_statuses:
  0: The command succeeded.
  1: >-
    A data test or a check failed, or the work could not finish, for example because memory or disk
    space ran out.
  2: >-
    The input or the usage is wrong. This includes a build that was stopped by a guard such as
    `--strict`, a file that cannot be used as the warehouse, and a warehouse that another build is
    already writing.
  130: The command was interrupted by Ctrl-C or SIGTERM.

environment:
  INDEXHOUSE_CACHE_DIR: >-
    The folder for the compiled project. The default is `indexhouse` in your user's cache folder.
    Each version compiles the project up to three times: at its first build of the synthetic market,
    of inputs in one currency, and of inputs in several. It compiles again if the cache is damaged.
    The folder is safe to delete, and only you should be able to write to it.
  INDEXHOUSE_DEBUG: If this is set, an error ends with a Python traceback.
  INDEXHOUSE_SPARK_MASTER: >-
    The Spark master, such as `yarn` or `spark://host:7077`. By default, Spark runs on this machine.
  INDEXHOUSE_WAREHOUSE: The warehouse file when you run dbt yourself. The command uses `--warehouse`.
  INDEXHOUSE_MEMORY: The memory limit when you run dbt yourself. The command uses `--memory`.
  INDEXHOUSE_SPARK_METHOD: >-
    How to connect to Spark when you run dbt yourself. The default is `session`, and `thrift`
    connects to a Thrift server.
  INDEXHOUSE_SPARK_HOST: The host of that Thrift server. The default is `localhost`.
  INDEXHOUSE_SPARK_PORT: The port of that Thrift server. The default is 10000.
  INDEXHOUSE_SPARK_USER: The user name for that Thrift server.

# The attributes that an instance has, besides the methods and properties of its class.
attributes:
  Build: [build_id, warehouse]
  Variant: [origin, varied]

vars:
  - indexhouse_database
  - indexhouse_schema
  - indexhouse_<input>_table
  - indexhouse_<input>_model
  - indexhouse_schema_prefix
  - indexhouse_capping_passes
  - families
  - through
  - allow_incomplete
  - keep_reviews
  - stop_on_issues
  - issues_since
  - max_restatement_bp
analysis_vars: [date, cost_bp]

make_targets:
  [demo, docs, test, lint, test-slow, test-real, test-install, test-spark, test-spark-cluster,
   test-spark-long, benchmark, compare, lock]

schemas: [seeds, staging, intermediate, marts, record]
# Besides the name of each family.
tags: [selection, factors, payments, worked_week]
sources: [indexhouse_raw, indexhouse_loader]
tests:
  - levels_match_the_goldens
  - no_issue_puts_a_series_in_doubt
  - divisor_changes_keep_the_level
  - dqm_holds_the_best_scores_equally
  - dqm_reviews_can_be_scored
  - hedged_dividend_legs_keep_their_limits
  - hedged_dividend_reviews_have_both_legs
  - market_neutral_limits_hold
  - quality_momentum_caps_hold
macros: [parameter, steady, z_score, running_product, each_integer, cap_weights]

# The manual tells users to read these.
models:
  - int_candidates
  - int_review_parameters
  - int_financials
  - int_metrics
  - int_factors
  - int_factor_values
# The manual tells the author of a family to add rows to these.
seeds: [families, strategy_parameters, portfolios, indices]

# The manual names these as the place where a rule is applied or a table is kept.
named_models: >-
  demo_corporate_actions demo_fundamentals demo_fx_rates demo_prices demo_rates demo_securities
  demo_security_metrics demo_shares demo_traits demo_universe_members int_action_effects int_actions
  int_born_lots int_combined_levels int_converted_prices int_daily_flows int_daily_holdings
  int_daily_prices int_daily_values int_dividends int_divisors int_dqm_factor_scores
  int_dqm_group_scores int_dqm_ranks int_dqm_scores int_dqm_universe int_dqm_weights
  int_holding_events int_holding_spans int_index_levels int_latest_balances int_links int_liquidity
  int_lots int_market_returns int_missing_closes int_month_end_prices int_periods
  int_portfolio_levels int_possible_links int_report_years int_reports int_return_moments
  int_review_shares int_reviews int_share_counts int_share_factors int_share_jumps int_snapshots
  int_strataquant_liquidity int_strataquant_reports int_target_weights int_trailing_dividends
  int_trailing_flows int_trailing_returns int_universes int_walked_actions stg_fundamentals
named_seeds: >-
  demo_cohorts dqm_factors factor_definitions issue_kinds market_neutral_signal_factors policies
  sic_sectors strataquant_chains strataquant_sectors
