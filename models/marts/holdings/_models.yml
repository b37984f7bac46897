models:
  - name: fct_holdings
    description: >-
      One row per portfolio, trading day and security held at the close. On a review's effective
      date, these are the holdings before the review. It is a large view that is calculated when you
      query it, so filter it by date or portfolio.
    columns:
      - name: portfolio_id
        data_type: string
        description: The portfolio, as in fct_index_components.
      - name: trade_date
        data_type: date
        description: The trading day.
      - name: security_id
        data_type: string
        description: The security, as in dim_securities.
      - name: shares
        data_type: double
        description: The index shares held.
      - name: close
        data_type: double
        description: The close in the market's currency, or the last price if it is carried forward.
      - name: weight
        data_type: double
        description: The holding's fraction of the portfolio's market value, excluding cash.
      - name: is_price_carried
        data_type: boolean
        description: >-
          Whether the security had no close on this day, so that its last price was carried forward.
      - name: local_close
        data_type: double
        description: The price in the currency in which the security is quoted.
      - {name: currency, data_type: string, description: The currency in which the security is quoted.}
      - name: fx_rate
        data_type: double
        description: The value of one unit of `currency` in the market's currency.

  - name: fct_open_holdings
    description: >-
      One row per portfolio, trading day and security held at the next open, after any review at the
      close and the next morning's corporate actions. It is a large view that is calculated when you
      query it, so filter it by date or portfolio.
    columns:
      - name: portfolio_id
        data_type: string
        description: The portfolio, as in fct_index_components.
      - name: trade_date
        data_type: date
        description: The trading day before the open.
      - name: security_id
        data_type: string
        description: The security, as in dim_securities.
      - name: shares
        data_type: double
        description: The index shares held at the open.
      - name: adjusted_close
        data_type: double
        description: >-
          The last price in the market's currency, adjusted for the corporate actions that apply
          before the open.
      - name: weight
        data_type: double
        description: >-
          The holding's fraction of the portfolio's market value at the open, excluding cash.
      - name: dividend
        data_type: double
        description: The regular dividend per share that goes ex at the open.
      - name: local_adjusted_close
        data_type: double
        description: The adjusted close in the currency in which the security is quoted.
      - {name: currency, data_type: string, description: The currency in which the security is quoted.}
      - name: fx_rate
        data_type: double
        description: The value of one unit of `currency` in the market's currency.

  - name: fct_actions
    description: >-
      One row per portfolio and corporate action or removal of a security that it holds, with the
      terms and the treatment. Actions dated after the last close are included, and marked
      `is_upcoming`.
    columns:
      - name: portfolio_id
        data_type: string
        description: The portfolio, as in fct_index_components.
      - name: trade_date
        data_type: date
        description: The action applies before the open of this day.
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
        description: >-
          How the portfolio's policy treats the action, such as `divisor` or `keep_weight`.
      - name: amount
        data_type: double
        description: The cash amount per share, or the value per share of a spin-off.
      - name: ratio
        data_type: double
        description: The action's ratio, as in the input corporate_actions.
      - name: other_security_id
        data_type: string
        description: The spun-off company, the acquirer or the replacement.
      - name: price_before
        data_type: double
        description: The previous close, adjusted for any earlier actions of the same morning.
      - name: price_after
        data_type: double
        description: The price after the action.
      - name: shares
        data_type: double
        description: >-
          The index shares held just before the action. It is null for an action later than the next
          open.
      - name: revaluation
        data_type: double
        description: >-
          The gain or loss on a holding that leaves, against its last price, in the market's
          currency. It is null for an action later than the next open.
      - name: sequence
        data_type: bigint
        description: A sort key for the order in which the actions apply.
      - name: is_upcoming
        data_type: boolean
        description: Whether the action is dated after the last close.
      - {name: currency, data_type: string, description: The currency of the amount and the prices.}
      - name: fx_rate
        data_type: double
        description: >-
          The value of one unit of `currency` in the market's currency, on the trading day before.

  - name: dim_securities
    description: >-
      One row per security, with its ticker, name, classification and codes as of the last close.
      `dim_security_history` has the earlier values.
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
        description: The security's ticker, or its id if it has none.
      - name: name
        data_type: string
        description: The security's name.
      - name: company_id
        data_type: string
        description: The company that issued the security.
      - name: sector
        data_type: string
        description: The security's GICS sector.
      - name: industry
        data_type: string
        description: The security's industry.
      - name: exchange
        data_type: string
        description: The security's primary exchange.
      - name: domicile
        data_type: string
        description: The company's country of domicile.
      - name: first_price_date
        data_type: date
        description: The date of the security's first close.
      - name: last_price_date
        data_type: date
        description: The date of the security's last close.
      - {name: isin, data_type: string, description: The security's ISIN.}
      - {name: sedol, data_type: string, description: The security's SEDOL.}
      - {name: cusip, data_type: string, description: The security's CUSIP.}
      - {name: figi, data_type: string, description: The security's FIGI.}

  - name: fct_committee_decisions
    description: One row per committee decision, with its reason and its outcome.
    data_tests:
      - indexhouse.unique_key:
          name: fct_committee_decisions_has_its_key
          arguments:
            columns: [strategy_id, effective_date, security_id]
          config: {tags: [keys]}
    columns:
      - name: strategy_id
        data_type: string
        description: The strategy, definition or basket, as in dim_indices.
      - name: effective_date
        data_type: date
        description: >-
          A removal or replacement applies before the open of this date. An exclusion applies to the
          reviews that take effect on or after it.
      - name: security_id
        data_type: string
        description: The security, as in dim_securities.
      - name: decision
        data_type: string
        description: >-
          `exclude`, `remove` or `replace`.
      - name: reason
        data_type: string
        description: The reason that the committee gave.
      - name: valid_to
        data_type: date
        description: The first date on which an exclusion no longer applies.
      - name: portfolio_id
        data_type: string
        description: The portfolio that held the stock.
      - name: price
        data_type: double
        description: The price at which the stock left the portfolio.
      - name: replacement_id
        data_type: string
        description: The security that replaced the stock.
      - name: status
        data_type: string
        description: >-
          `applied`, `upcoming` if the decision is dated after the last close, or `not_held` if no
          portfolio held the stock to be removed.
