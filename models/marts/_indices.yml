models:
  - name: dim_indices
    description: >-
      Every index, whether calculated or skipped. The series of the rulebooks are independent
      replicas, not the official indices.
    columns:
      - name: index_id
        data_type: string
        description: The ticker of the series.
      - name: name
        data_type: string
        description: Its name in words.
      - name: family
        data_type: string
        description: The rulebook that it follows, or baskets.
      - name: strategy_id
        data_type: string
        description: The strategy or basket.
      - name: return_type
        data_type: string
        description: price, total, net or excess.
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

  - name: dim_securities
    description: Every security, as described at the last close.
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

  - name: dim_parameters
    description: The parameters of each strategy, after overrides.
    columns:
      - name: strategy_id
        data_type: string
        description: The strategy, or market for the thresholds of the market layer.
      - name: parameter
        data_type: string
        description: The name to use in strategy_overrides.
      - name: valid_from
        data_type: date
        description: The first effective date that the value governs.
      - name: valid_to
        data_type: date
        description: The first effective date that it no longer governs.
      - name: value
        data_type: string
        description: The value in force.
      - name: default_value
        data_type: string
        description: The value that ships.
      - name: is_overridden
        data_type: boolean
        description: The value comes from strategy_overrides.
      - name: description
        data_type: string
        description: What it governs.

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
