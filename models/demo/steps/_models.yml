models:
  - name: demo_days
    description: The trading days of the synthetic market, numbered from 1.
  - name: demo_profiles
    description: Each synthetic security's size, risk, yield and industry.
  - name: demo_events
    description: The days on which each synthetic security lists, splits, pays out, halts or leaves.
  - name: demo_traits
    description: Monthly traits of each synthetic security, and the return planted on them.
  - name: demo_common_returns
    description: Daily market, sector and industry returns.
  - name: demo_dividends
    description: Each synthetic payer's regular dividends, per share before splits.
  - name: demo_quotes
    description: The price of every synthetic security on every day, before gaps and dirt.
  - name: demo_priced_actions
    description: Synthetic actions whose terms depend on prices.
  - name: demo_periods
    description: Fiscal quarters, filing dates and true share counts.
  - name: demo_accounts
    description: Complete quarterly accounts, before gaps and restatements.
