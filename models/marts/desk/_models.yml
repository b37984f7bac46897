models:
  - name: fct_index_terms
    description: >-
      What turns portfolio levels into index levels. The level is anchor_level x (1 + the sum over
      portfolios of exposure x (portfolio_level / anchor_portfolio_level - 1) + cash_return) x
      fx_rate / anchor_fx_rate.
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
        description: long or short.
      - name: portfolio_level
        data_type: double
        description: The level of the portfolio, as in fct_portfolio_values.
      - name: fx_rate
        data_type: double
        description: Units of the currency of the index per unit of the market's.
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
          The share of the index in the portfolio after the close of the anchor date; negative for a
          short leg.
      - name: cash_return
        data_type: double
        description: >-
          What the bill or collateral has added since the anchor date, as a share of the index. It
          is the same on both legs and counts once.
      - name: cash_instrument
        data_type: string
        description: bill or collateral; null if the index holds neither.
      - name: cash_exposure
        data_type: double
        description: The share of the index in that instrument.
      - name: rate_id
        data_type: string
        description: The interest rate that it follows.
      - name: rate_pct
        data_type: double
        description: That rate on the date, in percent.
      - name: anchor_rate_pct
        data_type: double
        description: That rate on the anchor date, in percent.
      - name: closing_exposure
        data_type: double
        description: The share of the index in the portfolio at this close.
      - name: overnight_exposure
        data_type: double
        description: The same after any review at this close.

  - name: fct_pro_forma
    description: >-
      Each review as it stood on each evening from its weight date to its effective date. Filter by
      date: the rows are worked out when you ask.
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
        description: The close, or the carried price.
      - name: shares_before
        data_type: double
        description: Index shares held at this close.
      - name: shares_after
        data_type: double
        description: Index shares of the review, adjusted for actions up to this close.
      - name: change
        data_type: string
        description: add, delete or keep.
      - name: weight_before
        data_type: double
        description: The weight held, at this close.
      - name: weight_after
        data_type: double
        description: The weight of the review, at this close.
      - {name: local_close, data_type: double, description: "The price as quoted."}
      - {name: currency, data_type: string, description: "The currency in which it is quoted."}
      - {name: fx_rate, data_type: double, description: "The worth of one unit of that in the market's currency."}

  - name: fct_upcoming_actions
    description: >-
      The actions ahead of each portfolio on each evening: those of the next 30 days, and on the
      last evening all that are filed. Filter by date: the rows are worked out when you ask.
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
        description: The type of action, or committee_remove, committee_replace, list_remove or list_replace.
      - name: treatment
        data_type: string
        description: What the policy will do with it, if the security is still held.
      - name: amount
        data_type: double
        description: The cash terms per share, as filed.
      - name: ratio
        data_type: double
        description: The share terms.
      - name: other_security_id
        data_type: string
        description: The child, acquirer or replacement.
      - name: is_held
        data_type: boolean
        description: The security is held overnight; false if it is only in the pro-forma.
      - name: sequence
        data_type: bigint
        description: Sorts the actions into the order in which they apply.
      - {name: currency, data_type: string, description: "The currency of its amount."}

  - name: fct_intraday_terms
    description: >-
      What turns quotes into indicative price return levels on the day after the last close. The
      level is open_level plus the sum of points_per_dollar x (quote - adjusted_close).
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: trade_date
        data_type: date
        description: The last close.
      - name: next_open_date
        data_type: date
        description: The day that the quotes are for.
      - name: portfolio_id
        data_type: string
        description: The portfolio, as in fct_index_components.
      - name: security_id
        data_type: string
        description: The security; null if the portfolio holds only cash.
      - name: previous_level
        data_type: double
        description: The level at the last close.
      - name: open_level
        data_type: double
        description: The level at adjusted closes, after the revaluation of leavers.
      - name: adjusted_close
        data_type: double
        description: The last price, adjusted by the actions of the morning.
      - name: points_per_dollar
        data_type: double
        description: What a rise of one unit in the quoted price adds to the level; negative for a short.
      - {name: currency, data_type: string, description: "The currency of adjusted_close, and of a quote."}

  - name: fct_drawdowns
    description: How far each index stands below its peak.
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
        description: The level over the highest level so far, less 1.

  - name: fct_index_weights
    description: >-
      Each holding as a share of each index. Filter by date: the rows are worked out when you ask.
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
        description: long or short.
      - name: sector
        data_type: string
        description: Its GICS sector on the date.
      - name: weight
        data_type: double
        description: Its value over that of the index; negative for a short. Cash makes up the rest.

  - name: fct_sector_weights
    description: >-
      Each sector as a share of each index. Filter by date: the rows are worked out when you ask.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: trade_date
        data_type: date
        description: The date of the close.
      - name: sector
        data_type: string
        description: The GICS sector on the date; null for securities that have none.
      - name: long_weight
        data_type: double
        description: The value of its long holdings over that of the index.
      - name: short_weight
        data_type: double
        description: The same for its short holdings, as a negative fraction.
      - name: net_weight
        data_type: double
        description: The sum of the two.

  - name: fct_yearly_contributions
    description: >-
      The return of each index in each calendar year by security, cash and currency. The rows of a
      year add up to its return in fct_performance.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: calendar_year
        data_type: int
        description: The year, of which the first and the last may be partial.
      - name: source
        data_type: string
        description: security, cash or currency.
      - name: security_id
        data_type: string
        description: The security; null for cash and currency.
      - name: sector
        data_type: string
        description: Its GICS sector. A security that changed sector has a row for each.
      - name: contribution
        data_type: double
        description: Its part of the year's return, as a fraction of the level at the year's start.

  - name: dim_calendar
    description: Every date from 1995 to 2035 on the NYSE's calendar.
    columns:
      - name: calendar_date
        data_type: date
        description: The date.
      - name: is_trading_day
        data_type: boolean
        description: The market opens.
      - name: is_early_close
        data_type: boolean
        description: It closes early.
      - name: is_unscheduled_closure
        data_type: boolean
        description: It was due to open and did not.
      - name: trade_date
        data_type: date
        description: The trading day on or before the date.
      - name: next_trade_date
        data_type: date
        description: The first trading day after the date.
      - {name: days_in_year, data_type: int, description: "The trading days by which daily figures are annualised."}

  - name: dim_security_history
    description: How each security was described at each time, its ticker included.
    columns:
      - name: security_id
        data_type: string
        description: The security, as in dim_securities.
      - name: valid_from
        data_type: date
        description: The first date of the description.
      - name: valid_to
        data_type: date
        description: The first date on which it no longer holds.
      - name: ticker
        data_type: string
        description: Its ticker, or its id if it has none.
      - name: name
        data_type: string
        description: Its name.
      - name: sector
        data_type: string
        description: Its GICS sector.
      - name: industry
        data_type: string
        description: Its industry.
      - {name: domicile, data_type: string, description: Its country.}
      - {name: isin, data_type: string, description: Its ISIN.}
      - {name: sedol, data_type: string, description: Its SEDOL.}
      - {name: cusip, data_type: string, description: Its CUSIP.}
      - {name: figi, data_type: string, description: Its FIGI.}

  - name: dim_float_factors
    description: The part of each security that is free to trade, as it was known at each time.
    columns:
      - {name: security_id, data_type: string, description: "The security, as in dim_securities."}
      - {name: valid_from, data_type: date, description: The date on which the share count became known.}
      - {name: valid_to, data_type: date, description: The date on which a later count became known.}
      - {name: float_factor, data_type: double, description: The fraction that the count gives.}
