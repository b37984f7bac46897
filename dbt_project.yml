name: indexhouse
version: "0.3.0"
profile: indexhouse
require-dbt-version: [">=1.11.0", "<1.13.0"]

test-paths: [tests/sql]
clean-targets: [target]

flags:
  send_anonymous_usage_stats: false
  require_generic_test_arguments_property: true

on-run-start: "{{ indexhouse.before_the_run() }}"
on-run-end: "{{ indexhouse.print_failures(results) }}"

models:
  indexhouse:
    +materialized: table
    demo:
      +schema: demo
      +enabled: "{{ target.name == 'demo' }}"
    staging:
      +schema: staging
      +materialized: view
    intermediate:
      +schema: intermediate
      # A build runs what is tagged only when a family, a key or a measure needs it.
      market:
        shares: {+tags: accounts}
        reports: {+tags: accounts}
      portfolios:
        definitions: {+tags: definitions}
      reviews:
        +tags: selection
        definitions: {+tags: rules}
      measures:
        financials:
          +tags: selection
          int_report_refreshes: {+tags: reports}
          int_report_years: {+tags: reports}
          int_trailing_flows: {+tags: financials}
          int_latest_balances: {+tags: financials}
          int_financials: {+tags: financials}
          int_metrics: {+tags: financials}
        returns: {+tags: selection}
        factors:
          +tags: factors
          +meta: {is_scratch: true}
          int_month_end_prices: {+tags: month_ends}
          int_market_returns: {+tags: moments}
          int_return_windows: {+tags: moments}
          int_return_moments: {+tags: moments}
          int_trailing_dividends: {+tags: cash_flow_factors}
          int_cash_flow_factors: {+tags: cash_flow_factors}
          int_credit_factors: {+tags: credit_factors}
          int_balance_sheet_factors: {+tags: balance_sheet_factors}
          int_income_statement_factors: {+tags: income_statement_factors}
          int_valuation_factors: {+tags: valuation_factors}
          int_sentiment_factors: {+tags: sentiment_factors}
          int_momentum_factors: {+tags: momentum_factors}
          int_laggards_factors: {+tags: laggards_factors}
          int_risk_factors: {+tags: risk_factors}
        payments: {+tags: [payments, selection]}
        named: {+tags: [rules, selection]}
        candidates: {+tags: selection}
      families:
        rules: {+tags: [rules, selection]}
        <<: &rulebooks
          strataquant: {+tags: strataquant}
          quality_momentum: {+tags: quality_momentum}
          dqm: {+tags: dqm}
          hedged_dividend: {+tags: hedged_dividend}
          market_neutral: {+tags: market_neutral}
      targets:
        selections: {+tags: selection}
      issues:
        selections: {+tags: selection}
    marts:
      +schema: marts
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}

seeds:
  indexhouse:
    +schema: seeds
    # Otherwise dbt keeps the columns that a seed had in an earlier release.
    +full_refresh: true
    families:
      rules: {+tags: rules}
      <<: *rulebooks
    # Read by `indexhouse import`, and by no model.
    importing:
      +enabled: false
    golden:
      +enabled: "{{ target.name == 'demo' }}"

vars:
  indexhouse_rulebooks: *rulebooks
