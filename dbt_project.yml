name: indexhouse
version: "0.1.0"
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
      # A build runs a tagged folder only when a family needs it.
      market:
        shares: {+tags: accounts}
        reports: {+tags: accounts}
      portfolios:
        definitions: {+tags: definitions}
      reviews:
        +tags: selection
        definitions: {+tags: rules}
      measures:
        financials: {+tags: selection}
        returns: {+tags: selection}
        factors: {+tags: factors, +meta: {is_scratch: true}}
        payments: {+tags: payments}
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
