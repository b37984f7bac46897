exposures:
  - name: factsheets
    label: Factsheets
    type: dashboard
    description: The site that `indexhouse report` writes, with a factsheet for each index.
    owner: {name: Index desk}
    depends_on:
      - ref('indexhouse', 'dim_calendar')
      - ref('indexhouse', 'dim_indices')
      - ref('indexhouse', 'dim_parameters')
      - ref('indexhouse', 'dim_securities')
      - ref('indexhouse', 'fct_active_sector_weights')
      - ref('indexhouse', 'fct_benchmark_levels')
      - ref('indexhouse', 'fct_benchmark_performance')
      - ref('indexhouse', 'fct_builds')
      - ref('indexhouse', 'fct_characteristics')
      - ref('indexhouse', 'fct_data_issues')
      - ref('indexhouse', 'fct_drawdowns')
      - ref('indexhouse', 'fct_holdings')
      - ref('indexhouse', 'fct_index_components')
      - ref('indexhouse', 'fct_index_issues')
      - ref('indexhouse', 'fct_index_levels')
      - ref('indexhouse', 'fct_index_terms')
      - ref('indexhouse', 'fct_index_weights')
      - ref('indexhouse', 'fct_issue_impacts')
      - ref('indexhouse', 'fct_overlay_terms')
      - ref('indexhouse', 'fct_performance')
      - ref('indexhouse', 'fct_reconciliation')
      - ref('indexhouse', 'fct_restatements')
      - ref('indexhouse', 'fct_review_changes')
      - ref('indexhouse', 'fct_reviews')
      - ref('indexhouse', 'fct_sector_weights')
      - ref('indexhouse', 'fct_selection_audit')
      - ref('indexhouse', 'fct_selection_steps')
      - ref('indexhouse', 'fct_yearly_contributions')

  - name: delivery_files
    label: Delivery files
    type: application
    description: >-
      What `indexhouse export --date` writes for a fund each evening: levels, closing and next-open
      holdings, divisors, the pro-forma and upcoming actions.
    owner: {name: Index desk}
    depends_on:
      - ref('indexhouse', 'dim_calendar')
      - ref('indexhouse', 'dim_float_factors')
      - ref('indexhouse', 'dim_indices')
      - ref('indexhouse', 'dim_securities')
      - ref('indexhouse', 'dim_security_history')
      - ref('indexhouse', 'fct_actions')
      - ref('indexhouse', 'fct_data_issues')
      - ref('indexhouse', 'fct_divisor_changes')
      - ref('indexhouse', 'fct_holdings')
      - ref('indexhouse', 'fct_index_components')
      - ref('indexhouse', 'fct_index_levels')
      - ref('indexhouse', 'fct_index_terms')
      - ref('indexhouse', 'fct_open_holdings')
      - ref('indexhouse', 'fct_overlay_terms')
      - ref('indexhouse', 'fct_portfolio_values')
      - ref('indexhouse', 'fct_pro_forma')
      - ref('indexhouse', 'fct_published_levels')
      - ref('indexhouse', 'fct_published_pro_forma')
      - ref('indexhouse', 'fct_target_weights')
      - ref('indexhouse', 'fct_upcoming_actions')

  - name: intraday_levels
    label: Intraday levels
    type: application
    description: The indicative levels that `indexhouse intraday` prints from the latest quotes.
    owner: {name: Index desk}
    depends_on:
      - ref('indexhouse', 'dim_parameters')
      - ref('indexhouse', 'dim_securities')
      - ref('indexhouse', 'dim_security_history')
      - ref('indexhouse', 'fct_intraday_terms')
