models:
  - name: dim_indices
    description: >-
      Every index, whether calculated or skipped. The series of the rulebooks are independent
      replicas, not the official indices.
    data_tests:
      - indexhouse.unique_key:
          name: dim_indices_has_its_key
          arguments:
            columns: [index_id]
          config: {tags: [keys]}
    columns:
      - name: index_id
        data_type: string
        description: The ticker of the series.
      - name: name
        data_type: string
        description: Its name in words.
      - name: family
        data_type: string
        description: The rulebook that it follows, rules for a definition, or baskets.
      - name: strategy_id
        data_type: string
        description: The strategy or basket.
      - name: return_type
        data_type: string
        description: price, total, net or excess; other for a series on official levels or on several kinds.
      - name: currency
        data_type: string
        description: The currency of the level.
      - name: policy
        data_type: string
        description: How it treats corporate actions.
      - name: base_date
        data_type: date
        description: The date on which the level equals the base value, unless it is rebased.
      - name: base_value
        data_type: double
        description: The level on the base date, or on the start date if it is rebased.
      - name: start_date
        data_type: date
        description: The first date with a level.
      - name: end_date
        data_type: date
        description: The last date with a level.
      - name: is_rebased
        data_type: boolean
        description: The data does not span the base date, so the series starts at the base value.
      - name: is_synthetic
        data_type: boolean
        description: The inputs are the synthetic market.
      - name: status
        data_type: string
        description: calculated or skipped.
      - name: status_reason
        data_type: string
        description: Why it is skipped, and the remedy.
      - name: description
        data_type: string
        description: What its definition says of it.
      - name: underlying_id
        data_type: string
        description: For an overlay, the series under it.
      - name: benchmark_id
        data_type: string
        description: >-
          The series, or id in official_levels, that it is compared with; or the id that was not found.
      - {name: is_blend, data_type: boolean, description: It is made of other series. fct_overlay_terms lists them.}

  - name: fct_index_components
    description: The portfolios that each index holds.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: portfolio_id
        data_type: string
        description: >-
          The portfolio: a StrataQuant price ticker, a strategy or basket id, or one of those with
          _long or _short.
      - name: return_type
        data_type: string
        description: The return type in which the index holds the portfolio.
      - name: side
        data_type: string
        description: long or short.
      - name: exposure
        data_type: double
        description: >-
          The share of the index to which each review resets it; negative for a short leg.

  - name: fct_index_levels
    description: The level of each index on each date that it publishes.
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
          The value in the currency of the index over the level. Null where the index combines
          portfolios.
      - name: price_component
        data_type: double
        description: >-
          The part of the level held in stocks; K in DQM. Null where the index combines portfolios.
      - name: cash_component
        data_type: double
        description: >-
          The part of the level held as cash until the next review; Q in DQM. Null where the index
          combines portfolios.
      - name: fx_rate
        data_type: double
        description: Units of the currency of the index per unit of the market's.
      - name: collateral_return
        data_type: double
        description: The part of the daily return that is interest on collateral.
      - name: is_rate_carried
        data_type: boolean
        description: The exchange or collateral rate is that of an earlier date.
      - name: carried_weight
        data_type: double
        description: >-
          The share of the index that has no close of that day and is valued at an earlier one.
          Long and short weights both add to it.

  - name: fct_portfolio_values
    description: >-
      The terms of the level of each portfolio, at the close and at the next open. It starts at the
      first review, which may precede the first published level.
    columns:
      - name: portfolio_id
        data_type: string
        description: >-
          The portfolio: a StrataQuant price ticker, a strategy or basket id, or one of those with
          _long or _short.
      - name: return_type
        data_type: string
        description: price, total or net.
      - name: trade_date
        data_type: date
        description: The trading day.
      - name: market_value
        data_type: double
        description: Shares times close over the closing holdings, in the market's currency.
      - name: cash
        data_type: double
        description: Cash held until the next review.
      - name: dividends_owed
        data_type: double
        description: Dividends that count in this close and are then reinvested.
      - name: divisor
        data_type: double
        description: The divisor of the closing level.
      - name: level
        data_type: double
        description: Market value, cash and dividends owed, over the divisor.
      - name: next_open_date
        data_type: date
        description: The next trading day.
      - name: next_open_market_value
        data_type: double
        description: Shares times adjusted close over the holdings at the next open.
      - name: next_open_cash
        data_type: double
        description: Cash and special dividends owed at the next open.
      - name: next_open_dividends_reinvested
        data_type: double
        description: >-
          Regular dividends that leave the value before the next open, under the treatment
          reinvest_open.
      - name: next_open_revaluation
        data_type: double
        description: What leavers gain or lose against their last price at the next open.
      - name: next_open_divisor
        data_type: double
        description: The divisor after any review and the actions of the next morning.
      - name: next_open_level
        data_type: double
        description: >-
          Next-open market value and cash, less dividends reinvested, over the next-open divisor.

  - name: fct_leg_returns
    description: The legs of each long/short index, measured from its last review.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: portfolio_id
        data_type: string
        description: >-
          The portfolio: a StrataQuant price ticker, a strategy or basket id, or one of those with
          _long or _short.
      - name: trade_date
        data_type: date
        description: The trading day.
      - name: review_date
        data_type: date
        description: The effective date of the last review before this day.
      - name: exposure
        data_type: double
        description: The share of the index to which that review reset the leg.
      - name: leg_level_at_review
        data_type: double
        description: The level of the leg at that review.
      - name: leg_return
        data_type: double
        description: The return of the leg since that review.
      - name: bill_return
        data_type: double
        description: >-
          The return of the Treasury bill since that review times its exposure; the same on both
          legs.

  - name: fct_divisor_changes
    description: >-
      Every change of a divisor with its cause. Value over divisor is the same before and after
      each.
    columns:
      - name: portfolio_id
        data_type: string
        description: >-
          The portfolio: a StrataQuant price ticker, a strategy or basket id, or one of those with
          _long or _short.
      - name: return_type
        data_type: string
        description: price, total or net.
      - name: trade_date
        data_type: date
        description: The trading day.
      - name: sequence
        data_type: int
        description: The order of the change within the day.
      - name: timing
        data_type: string
        description: open or close.
      - name: cause
        data_type: string
        description: The type of action or decision, or review.
      - name: security_id
        data_type: string
        description: The security that caused it; null for a review.
      - name: value_before
        data_type: double
        description: The value of the portfolio before the change.
      - name: value_after
        data_type: double
        description: The value after it.
      - name: divisor_before
        data_type: double
        description: The divisor before the change.
      - name: divisor_after
        data_type: double
        description: The divisor after it.

  - name: fct_performance
    description: Return, risk and drawdown of each index by period.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: period_type
        data_type: string
        description: trailing or year.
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
        description: The sample deviation of daily returns times the root of a year's trading days.
      - name: max_drawdown
        data_type: double
        description: The deepest fall from a peak within the period, as a negative fraction.
      - name: annualised_return
        data_type: double
        description: The return per year; null for less than a year.
      - name: period_order
        data_type: int
        description: Sorts the periods, the trailing ones by length and then the years.
      - name: sharpe_ratio
        data_type: double
        description: >-
          The mean daily return over TBILL_3M, divided by its sample deviation and annualised. Null
          unless the series is in US dollars and every day has a rate.

  - name: fct_attribution
    description: >-
      The daily return of each index by security, cash and currency. Filter by index and date: the
      rows are worked out when you ask.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: trade_date
        data_type: date
        description: The published date.
      - name: source
        data_type: string
        description: security, cash or currency; for an overlay or a blend also underlying, borrowing, trading_cost or decrement.
      - name: security_id
        data_type: string
        description: The security; null for the other sources.
      - name: sector
        data_type: string
        description: Its GICS sector on the date.
      - name: price_contribution
        data_type: double
        description: The part from price changes and exits.
      - name: dividend_contribution
        data_type: double
        description: The part from regular dividends.
      - name: contribution
        data_type: double
        description: The whole contribution, as a fraction of the previous level.
      - {name: currency_contribution, data_type: double, description: "The part of a security's contribution that came from its exchange rate."}

  - name: fct_overlay_terms
    description: >-
      Every term of each overlay's level on each date after its first. With d for calendar_days,
      level = (previous_level x (1 + exposure x the underlying's return + (1 - exposure) x (rate_pct /
      100 + rate_spread) x d / 360 - max(0, -exposure) x borrow_rate_pct / 100 x d / 360 - decrement x
      d / 365) - decrement_points x d / 365) x (1 - trading_cost x 2 x turnover), or else zero. An
      empty term is 0. A blend sums exposure x return over its parts.
    columns:
      - {name: index_id, data_type: string, description: The overlay or blend.}
      - {name: trade_date, data_type: date, description: The published date.}
      - {name: level, data_type: double, description: Its level.}
      - {name: previous_date, data_type: date, description: The published date before.}
      - {name: previous_level, data_type: double, description: Its level then.}
      - {name: underlying_id, data_type: string, description: The series under it. A blend has a row for each part.}
      - {name: underlying_level, data_type: double, description: That series' level.}
      - {name: previous_underlying_level, data_type: double, description: That series' level on the date before.}
      - {name: volatility, data_type: double, description: The annualised volatility that set the exposure. Null without a target.}
      - {name: exposure, data_type: double, description: The multiple of the underlying's return.}
      - {name: calendar_days, data_type: int, description: The days since the date before.}
      - {name: rate_id, data_type: string, description: The rate on 1 - exposure. Null for none.}
      - {name: rate_pct, data_type: double, description: That rate on the date before in percent a year.}
      - {name: decrement, data_type: double, description: The share taken off each year.}
      - {name: decrement_points, data_type: double, description: The points taken off each year.}
      - {name: rate_spread, data_type: double, description: The share a year that is added to the rate.}
      - {name: borrow_rate_id, data_type: string, description: The rate that is paid on a negative exposure. Null for none or a fixed one.}
      - {name: borrow_rate_pct, data_type: double, description: That rate on the date before in percent a year.}
      - {name: trading_cost, data_type: double, description: The share of the value traded that is lost.}
      - {name: turnover, data_type: double, description: The one-way turnover of the underlying's review of the day. Null without a review or a cost.}
      - {name: units, data_type: double, description: The units of the underlying that it held overnight. A blend's level is the sum of units x underlying_level.}
