models:
  - name: int_factor_dates
    description: The reference dates of DQM and Market Neutral, on which factors are computed.
  - name: int_factor_inputs
    description: A trading security's snapshot, financials and metrics on each of those dates.
  - name: int_trailing_dividends
    description: Regular dividends a share in the last 12 months and in the 12 before.
  - name: int_month_end_prices
    description: Month-end prices, adjusted for splits and for all but regular dividends.
  - name: int_market_returns
    description: The daily total return of the cap-weighted market, against which beta is measured.
  - name: int_return_windows
    description: The days of each 251-day window, marked as part of a whole block or loose.
  - name: int_return_moments
    description: First and second moments of a stock's and the market's returns over each window.
  - name: int_factor_values
    description: The whole library, a column for each factor. The seed factor_definitions has the formulas.
  - name: int_factors
    description: The whole library, a row for each value that is not missing.
  - name: int_balance_sheet_factors
    description: Factors of liquidity, turnover and return on capital.
  - name: int_cash_flow_factors
    description: Factors of cash generated, invested and paid out.
  - name: int_credit_factors
    description: Factors of debt, its cost and its rating.
  - name: int_income_statement_factors
    description: Factors of growth, its record and steadiness, and output per employee.
  - name: int_laggards_factors
    description: Factors of the position of the price in its range.
  - name: int_momentum_factors
    description: Factors of past returns.
  - name: int_risk_factors
    description: Beta, volatility and idiosyncratic volatility.
  - name: int_sentiment_factors
    description: Factors of ratings, targets, estimates and short interest.
  - name: int_valuation_factors
    description: Yields on market cap and enterprise value, share issuance and size.
