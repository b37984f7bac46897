models:
  - name: fct_holdings
    description: What each portfolio holds at each close, before any review of that day.
    columns:
      - name: portfolio_id
        data_type: string
        description: >-
          The portfolio: a StrataQuant price ticker, a strategy or basket id, or one of those with
          _long or _short.
      - name: trade_date
        data_type: date
        description: The trading day.
      - name: security_id
        data_type: string
        description: The security, as in dim_securities.
      - name: shares
        data_type: double
        description: Index shares.
      - name: close
        data_type: double
        description: The close, or the carried price.
      - name: weight
        data_type: double
        description: The share of the market value of the portfolio, cash aside.
      - name: is_price_carried
        data_type: boolean
        description: The security had no close that day.
      - {name: local_close, data_type: double, description: "The price as quoted."}
      - {name: currency, data_type: string, description: "The currency in which it is quoted."}
      - {name: fx_rate, data_type: double, description: "The worth of one unit of that in the market's currency."}

  - name: fct_open_holdings
    description: >-
      What each portfolio holds at the next open, after any review and the actions of that morning.
    columns:
      - name: portfolio_id
        data_type: string
        description: >-
          The portfolio: a StrataQuant price ticker, a strategy or basket id, or one of those with
          _long or _short.
      - name: trade_date
        data_type: date
        description: The trading day before the open.
      - name: security_id
        data_type: string
        description: The security, as in dim_securities.
      - name: shares
        data_type: double
        description: Index shares at the open.
      - name: adjusted_close
        data_type: double
        description: The last price, adjusted by the actions of the morning.
      - name: weight
        data_type: double
        description: The share of the opening market value, cash aside.
      - name: dividend
        data_type: double
        description: The regular dividend per share that goes ex at the open.
      - {name: local_adjusted_close, data_type: double, description: "The adjusted close as quoted."}
      - {name: currency, data_type: string, description: "The currency in which it is quoted."}
      - {name: fx_rate, data_type: double, description: "The worth of one unit of that in the market's currency."}

  - name: fct_actions
    description: >-
      The corporate actions and exits of held securities with their treatment, upcoming ones
      included.
    columns:
      - name: portfolio_id
        data_type: string
        description: >-
          The portfolio: a StrataQuant price ticker, a strategy or basket id, or one of those with
          _long or _short.
      - name: trade_date
        data_type: date
        description: The action applies before the open of this day.
      - name: security_id
        data_type: string
        description: The security, as in dim_securities.
      - name: action_type
        data_type: string
        description: The type of action, or committee_remove, committee_replace, list_remove or list_replace.
      - name: treatment
        data_type: string
        description: What the policy does with it.
      - name: amount
        data_type: double
        description: The cash terms per share, or the value of a spin-off.
      - name: ratio
        data_type: double
        description: The share terms.
      - name: other_security_id
        data_type: string
        description: The child, acquirer or replacement.
      - name: price_before
        data_type: double
        description: The previous price, as adjusted so far that day.
      - name: price_after
        data_type: double
        description: The price after the action.
      - name: shares
        data_type: double
        description: Index shares held just before it. Null beyond the next open.
      - name: revaluation
        data_type: double
        description: >-
          What a leaver gains or loses against its last price, in the market's currency. Null beyond the next
          open.
      - name: sequence
        data_type: bigint
        description: Sorts the actions into the order in which they apply.
      - name: is_upcoming
        data_type: boolean
        description: It is dated after the last close.
      - {name: currency, data_type: string, description: "The currency of its amount and prices."}
      - {name: fx_rate, data_type: double, description: "The worth of one unit of that in the market's currency, on the day before."}

  - name: dim_securities
    description: Every security, as described at the last close.
    data_tests:
      - indexhouse.unique_key:
          name: dim_securities_has_its_key
          arguments:
            columns: [security_id]
          config: {tags: [keys]}
    columns:
      - name: security_id
        data_type: string
        description: The id used in the inputs.
      - name: ticker
        data_type: string
        description: Its ticker, or its id if it has none.
      - name: name
        data_type: string
        description: Its name.
      - name: company_id
        data_type: string
        description: The company that issued it.
      - name: sector
        data_type: string
        description: Its GICS sector.
      - name: industry
        data_type: string
        description: Its industry.
      - name: exchange
        data_type: string
        description: Its primary exchange.
      - name: domicile
        data_type: string
        description: Its country.
      - name: first_price_date
        data_type: date
        description: The date of its first close.
      - name: last_price_date
        data_type: date
        description: The date of its last close.
      - {name: isin, data_type: string, description: Its ISIN.}
      - {name: sedol, data_type: string, description: Its SEDOL.}
      - {name: cusip, data_type: string, description: Its CUSIP.}
      - {name: figi, data_type: string, description: Its FIGI.}

  - name: fct_committee_decisions
    description: Each committee decision and what came of it.
    data_tests:
      - indexhouse.unique_key:
          name: fct_committee_decisions_has_its_key
          arguments:
            columns: [strategy_id, effective_date, security_id]
          config: {tags: [keys]}
    columns:
      - name: strategy_id
        data_type: string
        description: The strategy or basket.
      - name: effective_date
        data_type: date
        description: >-
          A removal acts before the open of this date; an exclusion covers reviews from it.
      - name: security_id
        data_type: string
        description: The security, as in dim_securities.
      - name: decision
        data_type: string
        description: exclude, remove or replace.
      - name: reason
        data_type: string
        description: The reason that the committee gave.
      - name: valid_to
        data_type: date
        description: The end of an exclusion.
      - name: portfolio_id
        data_type: string
        description: The portfolio that held the stock.
      - name: price
        data_type: double
        description: The price at which it left.
      - name: replacement_id
        data_type: string
        description: The security that took its place.
      - name: status
        data_type: string
        description: applied, upcoming or not_held.
