exposures:
  - name: factsheets
    label: Factsheets
    type: dashboard
    description: The site that `indexhouse report` writes, with a factsheet for each index.
    owner: {name: Index desk}
    depends_on:
      - ref('dim_calendar')
      - ref('dim_indices')
      - ref('dim_parameters')
      - ref('dim_securities')
      - ref('fct_builds')
      - ref('fct_data_issues')
      - ref('fct_drawdowns')
      - ref('fct_holdings')
      - ref('fct_index_components')
      - ref('fct_index_levels')
      - ref('fct_index_weights')
      - ref('fct_performance')
      - ref('fct_reconciliation')
      - ref('fct_restatements')
      - ref('fct_review_changes')
      - ref('fct_reviews')
      - ref('fct_sector_weights')
      - ref('fct_selection_audit')
      - ref('fct_yearly_contributions')

  - name: delivery_files
    label: Delivery files
    type: application
    description: >-
      What `indexhouse export --date` writes for a fund each evening: levels, closing and next-open
      holdings, divisors, the pro-forma and upcoming actions.
    owner: {name: Index desk}
    depends_on:
      - ref('dim_calendar')
      - ref('dim_indices')
      - ref('dim_securities')
      - ref('dim_security_history')
      - ref('fct_actions')
      - ref('fct_data_issues')
      - ref('fct_divisor_changes')
      - ref('fct_holdings')
      - ref('fct_index_levels')
      - ref('fct_index_terms')
      - ref('fct_open_holdings')
      - ref('fct_portfolio_values')
      - ref('fct_pro_forma')
      - ref('fct_upcoming_actions')

  - name: intraday_levels
    label: Intraday levels
    type: application
    description: The indicative levels that `indexhouse intraday` prints from the latest quotes.
    owner: {name: Index desk}
    depends_on:
      - ref('dim_parameters')
      - ref('dim_securities')
      - ref('dim_security_history')
      - ref('fct_intraday_terms')
