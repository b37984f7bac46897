analyses:
  - name: rebuild_a_level
    description: Each portfolio's closing level, rebuilt from its holdings, beside the published one.
  - name: largest_divisor_changes
    description: The ten actions that moved each portfolio's divisor most.
  - name: selection_funnel
    description: How many candidates each rule turned away at the latest review.
  - name: data_issues_in_holdings
    description: The price and action issues of securities that were held on the day.
  - name: yearly_turnover
    description: Turnover by year, and its cost at a given spread.
  - name: return_by_sector
    description: The latest year's return of each index, by sector.
