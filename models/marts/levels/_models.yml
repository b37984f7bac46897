models:
  - name: dim_indices
    description: >-
      One row per index series, whether it was calculated or skipped. The series of the built-in
      rulebooks are independent replicas, not the official indices.
    data_tests:
      - indexhouse.unique_key:
          name: dim_indices_has_its_key
          arguments:
            columns: [index_id]
          config: {tags: [keys]}
    columns:
      - name: index_id
        data_type: string
        description: >-
          The id of the series. A basket or definition has `<id>_PR` for price return and `<id>_TR`
          for total return, and `<id>_NTR` for net total return if it has a withholding rate. A
          rulebook's series have their own tickers, such as `VQMOM`.
      - name: name
        data_type: string
        description: The full name of the series.
      - name: family
        data_type: string
        description: >-
          The rulebook that the series follows. It is `rules` for a definition and `baskets` for a
          basket.
      - name: strategy_id
        data_type: string
        description: The rulebook, variant, definition or basket to which the series belongs.
      - name: return_type
        data_type: string
        description: >-
          `price`, `total`, `net` or `excess`. It is `other` for an overlay or blend of official
          levels, or of series with different return types.
      - name: currency
        data_type: string
        description: The currency of the level.
      - name: policy
        data_type: string
        description: The policy that sets how corporate actions are treated.
      - name: base_date
        data_type: date
        description: >-
          The date on which the level equals the base value, unless the series is rebased.
      - name: base_value
        data_type: double
        description: The level on the base date, or on the start date if the series is rebased.
      - name: start_date
        data_type: date
        description: The first date with a level.
      - name: end_date
        data_type: date
        description: The last date with a level.
      - name: is_rebased
        data_type: boolean
        description: >-
          Whether the series starts at the base value because the data does not cover the base date.
      - name: is_synthetic
        data_type: boolean
        description: Whether the series was calculated on the synthetic market.
      - name: status
        data_type: string
        description: Whether the series was `calculated` or `skipped`.
      - name: status_reason
        data_type: string
        description: Why the series was skipped, and what to do about it.
      - name: description
        data_type: string
        description: The description given in the index's definition.
      - name: underlying_id
        data_type: string
        description: For an overlay, the series on which it is calculated.
      - name: benchmark_id
        data_type: string
        description: >-
          The series, or the id in official_levels, with which this series is compared. If the
          benchmark was not found, it is the id that was looked for.
      - name: is_blend
        data_type: boolean
        description: Whether the series is a blend of other series, which fct_overlay_terms lists.

  - name: fct_index_components
    description: >-
      One row per index and portfolio that it holds. A portfolio is one set of holdings, which
      several series can share, and a long/short index holds two. To get an index's constituents,
      join this mart to `fct_holdings` on `portfolio_id`.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: portfolio_id
        data_type: string
        description: >-
          The portfolio. Its id is that of the strategy, definition or basket, with `_long` or
          `_short` added for a leg of a long/short index. In StrataQuant, it is the ticker of the
          sector's price return series in US dollars.
      - name: return_type
        data_type: string
        description: The return type in which the index holds the portfolio.
      - name: side
        data_type: string
        description: Whether the portfolio is held `long` or `short`.
      - name: exposure
        data_type: double
        description: >-
          The fraction of the index that each review puts in the portfolio. It is negative for a
          short leg.

  - name: fct_index_levels
    description: One row per index and published date, with the closing level.
    data_tests:
      - indexhouse.unique_key:
          name: fct_index_levels_has_its_key
          arguments:
            columns: [index_id, trade_date]
          config: {tags: [keys]}
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: trade_date
        data_type: date
        description: The date of the close.
      - name: level
        data_type: double
        description: The closing level, unrounded.
      - name: daily_return
        data_type: double
        description: The return since the previous published date, as a fraction.
      - name: divisor
        data_type: double
        description: >-
          The value of the portfolio in the index's currency, divided by the level. It is null for
          an index that combines several portfolios.
      - name: price_component
        data_type: double
        description: >-
          The index points that are held in stocks, which the DQM rulebook calls K. It is null for
          an index that combines several portfolios.
      - name: cash_component
        data_type: double
        description: >-
          The index points that are held as cash until the next review, which the DQM rulebook calls
          Q. It is null for an index that combines several portfolios.
      - name: fx_rate
        data_type: double
        description: The units of the index's currency per unit of the market's currency.
      - name: collateral_return
        data_type: double
        description: The part of the daily return that is interest on collateral.
      - name: is_rate_carried
        data_type: boolean
        description: >-
          Whether the exchange rate or collateral rate was carried forward from an earlier date.
      - name: carried_weight
        data_type: double
        description: >-
          The fraction of the index that had no close on this date and is valued at an earlier
          price. Long and short weights both add to it.

  - name: fct_portfolio_values
    description: >-
      One row per portfolio, return type and trading day, with the terms of the level at the close
      and at the next open. The rows start at the first review, which may be earlier than the first
      published level. Amounts are in the market's currency.
    columns:
      - name: portfolio_id
        data_type: string
        description: The portfolio, as in fct_index_components.
      - name: return_type
        data_type: string
        description: The return type, which is `price`, `total` or `net`.
      - name: trade_date
        data_type: date
        description: The trading day.
      - name: market_value
        data_type: double
        description: The sum of index shares times close over the closing holdings.
      - name: cash
        data_type: double
        description: The cash that is held until the next review.
      - name: dividends_owed
        data_type: double
        description: The dividends that count in this closing level and are then reinvested.
      - name: divisor
        data_type: double
        description: The divisor of the closing level.
      - name: level
        data_type: double
        description: >-
          The portfolio's level, which is (market_value + cash + dividends_owed) / divisor.
      - name: next_open_date
        data_type: date
        description: The next trading day.
      - name: next_open_market_value
        data_type: double
        description: >-
          The sum of index shares times adjusted close over the holdings at the next open.
      - name: next_open_cash
        data_type: double
        description: The cash held at the next open, plus any special dividends that are owed.
      - name: next_open_dividends_reinvested
        data_type: double
        description: >-
          The regular dividends that are deducted from the value before the next open, under the
          treatment `reinvest_open`.
      - name: next_open_revaluation
        data_type: double
        description: >-
          The gain or loss on the stocks that leave before the next open, against their last prices.
          A takeover at 55 of a stock that closed at 50 gains 5 per index share.
      - name: next_open_divisor
        data_type: double
        description: >-
          The divisor after any review at this close and the next morning's corporate actions.
      - name: next_open_level
        data_type: double
        description: >-
          The level at the next open, which is (next_open_market_value + next_open_cash -
          next_open_dividends_reinvested) / next_open_divisor.

  - name: fct_leg_returns
    description: >-
      One row per long/short index, leg and trading day, with the leg's return since the last
      review.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: portfolio_id
        data_type: string
        description: The portfolio, as in fct_index_components.
      - name: trade_date
        data_type: date
        description: The trading day.
      - name: review_date
        data_type: date
        description: The effective date of the last review before this day.
      - name: exposure
        data_type: double
        description: >-
          The fraction of the index that the last review put in the leg. It is negative for the
          short leg.
      - name: leg_level_at_review
        data_type: double
        description: The level of the leg at the last review.
      - name: leg_return
        data_type: double
        description: The return of the leg since the last review, as a fraction.
      - name: bill_return
        data_type: double
        description: >-
          The return of the Treasury bill since the last review, times its exposure. The same value
          appears on both legs.

  - name: fct_divisor_changes
    description: >-
      One row per change of a portfolio's divisor, for each return type, with its cause. A change
      never moves the level: value_before / divisor_before equals value_after / divisor_after.
    columns:
      - name: portfolio_id
        data_type: string
        description: The portfolio, as in fct_index_components.
      - name: return_type
        data_type: string
        description: The return type, which is `price`, `total` or `net`.
      - name: trade_date
        data_type: date
        description: The trading day.
      - name: sequence
        data_type: int
        description: The order of the change within the day.
      - name: timing
        data_type: string
        description: Whether the change is made before the `open` or after the `close`.
      - name: cause
        data_type: string
        description: The type of corporate action or decision, or `review`.
      - name: security_id
        data_type: string
        description: The security that caused the change. It is null for a review.
      - name: value_before
        data_type: double
        description: The value of the portfolio before the change, in the market's currency.
      - name: value_after
        data_type: double
        description: The value of the portfolio after the change.
      - name: divisor_before
        data_type: double
        description: The divisor before the change.
      - name: divisor_after
        data_type: double
        description: The divisor after the change.

  - name: fct_performance
    description: >-
      One row per index and period, with its return, risk and drawdown. The periods are the calendar
      years and the trailing periods that the index's history covers. Sort them by `period_order`.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: period_type
        data_type: string
        description: >-
          `trailing` for a period that ends on the last date, or `year` for a calendar year.
      - name: period
        data_type: string
        description: 1M, 3M, YTD, 1Y, 3Y, 5Y, 10Y, All, or a calendar year.
      - name: start_date
        data_type: date
        description: The date of the level from which the period is measured.
      - name: end_date
        data_type: date
        description: The last date of the period.
      - name: period_return
        data_type: double
        description: The return over the period, as a fraction.
      - name: volatility
        data_type: double
        description: >-
          The annualised volatility, which is the sample standard deviation of daily returns times
          the square root of the trading days in a year.
      - name: max_drawdown
        data_type: double
        description: The deepest fall from a peak within the period, as a negative fraction.
      - name: annualised_return
        data_type: double
        description: The compound return per year. It is null for a period of less than 360 days.
      - name: period_order
        data_type: int
        description: >-
          A sort key, which puts the trailing periods first, by length, and then the years.
      - name: sharpe_ratio
        data_type: double
        description: >-
          The mean of the daily returns in excess of the Treasury bill rate `TBILL_3M`, divided by
          their sample standard deviation and annualised. Nothing is deducted from an excess return
          series. It is null unless the series is in US dollars and every day has a rate.

  - name: fct_attribution
    description: >-
      One row per index, date, source of return and security. A day's contributions add up to the
      `daily_return` in `fct_index_levels`. It is a large view that is calculated when you query it,
      so filter it by index and date.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: trade_date
        data_type: date
        description: The date of the level.
      - name: source
        data_type: string
        description: >-
          `security`, `cash` or `currency`. An overlay or a blend also has `underlying`,
          `borrowing`, `trading_cost` and `decrement`.
      - name: security_id
        data_type: string
        description: The security. It is null for the other sources.
      - name: sector
        data_type: string
        description: The security's GICS sector on the date.
      - name: price_contribution
        data_type: double
        description: >-
          The part of the contribution that comes from price changes, including the price at which a
          stock leaves the index.
      - name: dividend_contribution
        data_type: double
        description: The part of the contribution that comes from regular dividends.
      - name: contribution
        data_type: double
        description: >-
          The whole contribution, as a fraction of the previous level. A stock with 5% of the index
          that gains 2% contributes 0.001.
      - {name: currency_contribution, data_type: double, description: "The part of a security's contribution that came from its exchange rate."}

  - name: fct_overlay_terms
    description: >-
      One row per overlay or blend, date after its first, and underlying series, with every term of
      the level.

      For an overlay, let r be the underlying's return and d be `calendar_days`, and count a null
      term as 0. Then growth = 1 + exposure x r + (1 - exposure) x (rate_pct / 100 + rate_spread) x
      d / 360 - max(0, -exposure) x borrow_rate_pct / 100 x d / 360 - decrement x d / 365.

      The level is (previous_level x growth - decrement_points x d / 365) x (1 - trading_cost x 2 x
      turnover), or zero if that is negative. A blend's return is the sum of exposure x r over its
      components.
    columns:
      - {name: index_id, data_type: string, description: The overlay or blend.}
      - {name: trade_date, data_type: date, description: The date of the level.}
      - {name: level, data_type: double, description: The closing level of the overlay or blend.}
      - {name: previous_date, data_type: date, description: The date of the previous level.}
      - {name: previous_level, data_type: double, description: The level on the previous date.}
      - name: underlying_id
        data_type: string
        description: The underlying series. A blend has one row for each component.
      - {name: underlying_level, data_type: double, description: The closing level of the underlying.}
      - name: previous_underlying_level
        data_type: double
        description: The level of the underlying on the previous date.
      - name: volatility
        data_type: double
        description: >-
          The annualised volatility that set the exposure. It is null without a volatility target.
      - {name: exposure, data_type: double, description: The multiple of the underlying's return.}
      - {name: calendar_days, data_type: int, description: The calendar days since the previous date.}
      - name: rate_id
        data_type: string
        description: >-
          The interest rate on the cash position, which is 1 - exposure. It is null if there is
          none.
      - name: rate_pct
        data_type: double
        description: The interest rate on the previous date, in percent per year.
      - name: decrement
        data_type: double
        description: The fraction of the level that is deducted per year.
      - {name: decrement_points, data_type: double, description: The index points that are deducted per year.}
      - name: rate_spread
        data_type: double
        description: The spread added to the interest rate, as a fraction per year.
      - name: borrow_rate_id
        data_type: string
        description: >-
          The rate that is paid on a negative exposure. It is null if the cost is a fixed number, or
          if there is none.
      - name: borrow_rate_pct
        data_type: double
        description: The borrowing rate on the previous date, in percent per year.
      - name: trading_cost
        data_type: double
        description: The cost of trading, as a fraction of the value bought and sold.
      - name: turnover
        data_type: double
        description: >-
          The one-way turnover of the underlying's review on this date. It is null if there is no
          review or no trading cost.
      - name: units
        data_type: double
        description: >-
          The units of the underlying that were held overnight. A blend's level is the sum of units
          x underlying_level.
