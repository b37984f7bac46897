models:
  - name: fct_index_terms
    description: >-
      One row per index, date and portfolio that it holds, with the terms that turn portfolio levels
      into the index level. Each level is calculated from the level on an earlier date, called the
      anchor.

      The level is anchor_level x (1 + the sum over portfolios of exposure x (portfolio_level /
      anchor_portfolio_level - 1) + cash_return) x fx_rate / anchor_fx_rate.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: trade_date
        data_type: date
        description: The date of the close.
      - name: portfolio_id
        data_type: string
        description: The portfolio, as in fct_index_components.
      - name: return_type
        data_type: string
        description: The return type in which the index holds the portfolio.
      - name: side
        data_type: string
        description: Whether the portfolio is held `long` or `short`.
      - name: portfolio_level
        data_type: double
        description: The level of the portfolio, as in fct_portfolio_values.
      - name: fx_rate
        data_type: double
        description: The units of the index's currency per unit of the market's currency.
      - name: anchor_date
        data_type: date
        description: >-
          The base date for an index of one portfolio, the last review for a long/short index, and
          the previous published date for one that earns interest on collateral.
      - name: anchor_level
        data_type: double
        description: The level of the index on the anchor date.
      - name: anchor_portfolio_level
        data_type: double
        description: The level of the portfolio on the anchor date.
      - name: anchor_fx_rate
        data_type: double
        description: The exchange rate on the anchor date.
      - name: exposure
        data_type: double
        description: >-
          The fraction of the index in the portfolio after the close of the anchor date. It is
          negative for a short leg.
      - name: cash_return
        data_type: double
        description: >-
          What the Treasury bill or collateral has earned since the anchor date, as a fraction of
          the index. The same value appears on both legs, so count it once.
      - name: cash_instrument
        data_type: string
        description: >-
          `bill` or `collateral`. It is null if the index holds neither.
      - name: cash_exposure
        data_type: double
        description: The fraction of the index in the cash instrument.
      - name: rate_id
        data_type: string
        description: The interest rate that the cash instrument earns.
      - name: rate_pct
        data_type: double
        description: The interest rate on this date, in percent per year.
      - name: anchor_rate_pct
        data_type: double
        description: The interest rate on the anchor date, in percent per year.
      - name: closing_exposure
        data_type: double
        description: The fraction of the index in the portfolio at this close.
      - name: overnight_exposure
        data_type: double
        description: The fraction of the index in the portfolio after any review at this close.

  - name: fct_pro_forma
    description: >-
      One row per portfolio, review, security and evening from the review's weight date to its
      effective date. It shows the coming holdings beside the current ones, at that evening's
      prices. It is a large view that is calculated when you query it, so filter it by date.
    columns:
      - name: portfolio_id
        data_type: string
        description: The portfolio, as in fct_index_components.
      - name: trade_date
        data_type: date
        description: The date of the close.
      - name: effective_date
        data_type: date
        description: The review takes effect after the close of this day.
      - name: security_id
        data_type: string
        description: The security, as in dim_securities.
      - name: close
        data_type: double
        description: The close in the market's currency, or the last price if it is carried forward.
      - name: shares_before
        data_type: double
        description: The index shares held at this close.
      - name: shares_after
        data_type: double
        description: >-
          The index shares after the review, adjusted for corporate actions up to this close.
      - name: change
        data_type: string
        description: What the review does with the security, which is `add`, `delete` or `keep`.
      - name: weight_before
        data_type: double
        description: The current weight at this close, as a fraction.
      - name: weight_after
        data_type: double
        description: The weight that the review's index shares would have at this close.
      - name: local_close
        data_type: double
        description: The price in the currency in which the security is quoted.
      - {name: currency, data_type: string, description: The currency in which the security is quoted.}
      - name: fx_rate
        data_type: double
        description: The value of one unit of `currency` in the market's currency.

  - name: fct_upcoming_actions
    description: >-
      One row per portfolio, evening and coming corporate action of a security that it holds or is
      about to add. The inputs do not say when an action was announced, so a past evening shows the
      actions of the next 30 days. The last evening shows every future action in the inputs. It is a
      large view that is calculated when you query it, so filter it by date.
    columns:
      - name: portfolio_id
        data_type: string
        description: The portfolio, as in fct_index_components.
      - name: trade_date
        data_type: date
        description: The date of the close.
      - name: ex_date
        data_type: date
        description: The action applies before the open of this trading day.
      - name: security_id
        data_type: string
        description: The security, as in dim_securities.
      - name: action_type
        data_type: string
        description: >-
          The type of corporate action. A removal or replacement by the committee is
          `committee_remove` or `committee_replace`, and one caused by a change of the universe list
          is `list_remove` or `list_replace`.
      - name: treatment
        data_type: string
        description: How the policy will treat the action, if the security is still held.
      - name: amount
        data_type: double
        description: The cash amount per share, as given in corporate_actions.
      - name: ratio
        data_type: double
        description: The action's ratio, as in the input corporate_actions.
      - name: other_security_id
        data_type: string
        description: The spun-off company, the acquirer or the replacement.
      - name: is_held
        data_type: boolean
        description: >-
          Whether the security is held overnight. It is false if the security is only in the
          pro-forma.
      - name: sequence
        data_type: bigint
        description: A sort key for the order in which the actions apply.
      - {name: currency, data_type: string, description: The currency of the amount.}

  - name: fct_intraday_terms
    description: >-
      One row per price return index, portfolio and security held at the open after the last close,
      with the terms that turn live quotes into an indicative level. The level is open_level plus
      the sum of points_per_dollar x (quote - adjusted_close).
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: trade_date
        data_type: date
        description: The date of the last close.
      - name: next_open_date
        data_type: date
        description: The day that the quotes are for.
      - name: portfolio_id
        data_type: string
        description: The portfolio, as in fct_index_components.
      - name: security_id
        data_type: string
        description: The security. It is null if the portfolio holds only cash.
      - name: previous_level
        data_type: double
        description: The level at the last close.
      - name: open_level
        data_type: double
        description: >-
          The level at the adjusted closes, including any gain or loss on the stocks that leave
          before the open.
      - name: adjusted_close
        data_type: double
        description: The last price, adjusted for the corporate actions that apply before the open.
      - name: points_per_dollar
        data_type: double
        description: >-
          The index points gained when the quoted price rises by one unit of its currency. It is
          negative for a short.
      - {name: currency, data_type: string, description: "The currency of adjusted_close, and of a quote."}

  - name: fct_drawdowns
    description: One row per index and published date, with how far the level is below its peak.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: trade_date
        data_type: date
        description: The date of the close.
      - name: level
        data_type: double
        description: The closing level.
      - name: drawdown
        data_type: double
        description: >-
          The level divided by the highest level so far, minus 1. A level of 900 after a peak of
          1,000 gives -0.1.

  - name: fct_index_weights
    description: >-
      One row per index, date, portfolio and security held at the close, with its weight in the
      whole index. It is a large view that is calculated when you query it, so filter it by date.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: trade_date
        data_type: date
        description: The date of the close.
      - name: portfolio_id
        data_type: string
        description: The portfolio, as in fct_index_components.
      - name: security_id
        data_type: string
        description: The security, as in dim_securities.
      - name: side
        data_type: string
        description: Whether the portfolio is held `long` or `short`.
      - name: sector
        data_type: string
        description: The security's GICS sector on the date.
      - name: weight
        data_type: double
        description: >-
          The holding's value as a fraction of the index, negative for a short. Cash makes up the
          remainder to 1.

  - name: fct_sector_weights
    description: >-
      One row per index, date and sector that it holds, with the long, short and net weights. It is
      a large view that is calculated when you query it, so filter it by date.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: trade_date
        data_type: date
        description: The date of the close.
      - name: sector
        data_type: string
        description: The GICS sector on the date. It is null for securities that have no sector.
      - name: long_weight
        data_type: double
        description: The value of the sector's long holdings, as a fraction of the index.
      - name: short_weight
        data_type: double
        description: The value of the sector's short holdings, as a negative fraction of the index.
      - name: net_weight
        data_type: double
        description: The sum of long_weight and short_weight.

  - name: fct_yearly_contributions
    description: >-
      One row per index, calendar year, source of return, security and sector. The daily
      contributions of `fct_attribution` are linked, so that a year's rows add up to its return in
      `fct_performance`. A build of medium size stores this mart. In a small or a very large build
      it is a view that is calculated when you query it, so filter a large one by index.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: calendar_year
        data_type: int
        description: The calendar year. The index's first and last years may be partial.
      - name: source
        data_type: string
        description: >-
          The source of the return, such as `security`, `cash` or `currency`, as in fct_attribution.
      - name: security_id
        data_type: string
        description: The security. It is null for the other sources.
      - name: sector
        data_type: string
        description: >-
          The security's GICS sector. A security that changed sector during the year has a row for
          each sector.
      - name: contribution
        data_type: double
        description: >-
          The contribution to the year's return, as a fraction of the level at the start of the
          year.

  - name: dim_calendar
    description: >-
      One row per calendar date, saying whether the market is open. It covers 1995 to 2035, and on a
      calendar other than the NYSE's it also extends around all the prices.
    columns:
      - name: calendar_date
        data_type: date
        description: The date.
      - name: is_trading_day
        data_type: boolean
        description: Whether the market is open.
      - name: is_early_close
        data_type: boolean
        description: Whether the market closes early.
      - name: is_unscheduled_closure
        data_type: boolean
        description: Whether the market was due to open but did not.
      - name: trade_date
        data_type: date
        description: The latest trading day on or before the date.
      - name: next_trade_date
        data_type: date
        description: The first trading day after the date.
      - name: days_in_year
        data_type: int
        description: The number of trading days in a year, which is used to annualise daily figures.

  - name: dim_security_history
    description: >-
      One row per security and interval in which its ticker, name, classification and codes were
      unchanged.
    columns:
      - name: security_id
        data_type: string
        description: The security, as in dim_securities.
      - name: valid_from
        data_type: date
        description: The first date on which the row applies.
      - name: valid_to
        data_type: date
        description: The first date on which the row no longer applies.
      - name: ticker
        data_type: string
        description: The security's ticker, or its id if it has none.
      - name: name
        data_type: string
        description: The security's name.
      - name: sector
        data_type: string
        description: The security's GICS sector.
      - name: industry
        data_type: string
        description: The security's industry.
      - {name: domicile, data_type: string, description: The company's country of domicile.}
      - {name: isin, data_type: string, description: The security's ISIN.}
      - {name: sedol, data_type: string, description: The security's SEDOL.}
      - {name: cusip, data_type: string, description: The security's CUSIP.}
      - {name: figi, data_type: string, description: The security's FIGI.}

  - name: dim_float_factors
    description: >-
      One row per security and interval in which one share count was the latest known, if that count
      came with a float factor.
    columns:
      - {name: security_id, data_type: string, description: "The security, as in dim_securities."}
      - {name: valid_from, data_type: date, description: The date on which the share count became known.}
      - {name: valid_to, data_type: date, description: The date on which a later count became known.}
      - name: float_factor
        data_type: double
        description: The fraction of the shares outstanding that is free to trade.
