models:
  - name: fct_benchmark_levels
    description: Each index beside its benchmark, on the dates that both have.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: trade_date
        data_type: date
        description: The date of the close.
      - name: benchmark_id
        data_type: string
        description: Its benchmark, a series or an id in official_levels.
      - name: level
        data_type: double
        description: The index's level.
      - name: benchmark_level
        data_type: double
        description: The benchmark in the index's currency, equal to it on their first date.
      - name: benchmark_currency
        data_type: string
        description: The currency of the benchmark's own levels.
      - name: scale_factor
        data_type: double
        description: What the converted benchmark is multiplied by, to meet the index on their first date.

  - name: fct_benchmark_performance
    description: Return and risk of each index against its benchmark, by period.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: benchmark_id
        data_type: string
        description: Its benchmark, a series or an id in official_levels.
      - name: period_type
        data_type: string
        description: trailing or year.
      - name: period
        data_type: string
        description: 1M, 3M, YTD, 1Y, 3Y, 5Y, 10Y, All, or a calendar year.
      - name: period_order
        data_type: int
        description: Sorts the periods, the trailing ones by length and then the years.
      - name: start_date
        data_type: date
        description: The common date from which the period is measured.
      - name: end_date
        data_type: date
        description: The last common date of the period.
      - name: period_return
        data_type: double
        description: The index's return over the period, as a fraction.
      - name: benchmark_return
        data_type: double
        description: The benchmark's.
      - name: excess_return
        data_type: double
        description: The first less the second. It is not annualised.
      - name: tracking_error
        data_type: double
        description: The sample deviation of the gaps between their returns, annualised; needs six.
      - name: beta
        data_type: double
        description: The slope of the index's returns on the benchmark's.
      - name: information_ratio
        data_type: double
        description: The mean gap, annualised, over the tracking error.

  - name: fct_active_sector_weights
    description: Each sector's weight in an index, less that in its benchmark. Filter by date.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: trade_date
        data_type: date
        description: The date of the close.
      - name: benchmark_id
        data_type: string
        description: Its benchmark, a series or an id in official_levels.
      - name: sector
        data_type: string
        description: The GICS sector on the date; null for securities that have none.
      - name: weight
        data_type: double
        description: The sector's net weight in the index.
      - name: benchmark_weight
        data_type: double
        description: Its net weight in the benchmark.
      - name: active_weight
        data_type: double
        description: The first less the second.

  - name: fct_characteristics
    description: What each index holds at its last close, in a few figures.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: trade_date
        data_type: date
        description: The index's last close.
      - &holding_count
        name: holding_count
        data_type: int
        description: Long and short holdings.
      - &gross_exposure
        name: gross_exposure
        data_type: double
        description: Longs plus shorts, as a share of the index.
      - &net_exposure
        name: net_exposure
        data_type: double
        description: Longs less shorts, as a share of the index.
      - &top_ten_weight
        name: top_ten_weight
        data_type: double
        description: The ten largest long holdings, as a share of the index.
      - &dividend_yield
        name: dividend_yield
        data_type: double
        description: >-
          Regular dividends of the last twelve months over the price, for the longs that have twelve
          months of prices. Null if the inputs have no dividend up to that date.
      - &price_to_earnings
        name: price_to_earnings
        data_type: double
        description: >-
          The longs' value over their share of the last year's earnings, losses included. Null if
          those sum to a loss.
      - &price_to_book
        name: price_to_book
        data_type: double
        description: The same for the latest book value.
      - &weighted_market_cap
        name: weighted_market_cap
        data_type: double
        description: >-
          The mean of the longs' company market caps, by weight, in the market's currency.
      - &median_market_cap
        name: median_market_cap
        data_type: double
        description: Their median.
      - &smallest_market_cap
        name: smallest_market_cap
        data_type: double
        description: The least of them.
      - &largest_market_cap
        name: largest_market_cap
        data_type: double
        description: The greatest of them.
      - &earnings_coverage
        name: earnings_coverage
        data_type: double
        description: The share of the long weight that has both a market cap and earnings.

  - name: fct_review_characteristics
    description: What each index holds just after each review, in the figures known at that close.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: effective_date
        data_type: date
        description: The close at which the review took effect.
      - *holding_count
      - *gross_exposure
      - *net_exposure
      - *top_ten_weight
      - *dividend_yield
      - *price_to_earnings
      - *price_to_book
      - *weighted_market_cap
      - *median_market_cap
      - *smallest_market_cap
      - *largest_market_cap
      - *earnings_coverage

  - name: fct_capacity
    description: The size of fund that each review allows, and the stock that sets it.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: effective_date
        data_type: date
        description: The close at which the review took effect.
      - name: capacity
        data_type: double
        description: >-
          The fund size at which the tightest trade takes capacity_share, by default a fifth, of a
          day's traded value. Null if no traded stock has volume, and an upper bound if some lack
          it.
      - name: currency
        data_type: string
        description: The market's currency, which capacity and traded_value are in for every series.
      - name: security_id
        data_type: string
        description: The stock that sets the capacity.
      - name: trade_weight
        data_type: double
        description: Its new weight in the index less its drifted one. A sale is negative.
      - name: traded_value
        data_type: double
        description: >-
          Its mean of close times volume over capacity_days, by default 60, up to that close.
      - name: trade_count
        data_type: int
        description: The stocks that the review buys or sells.
      - name: unmeasured_count
        data_type: int
        description: Those of them that show no volume in that window.
      - name: volume_coverage
        data_type: double
        description: >-
          The share of the traded weight that is in stocks with volume. Null if nothing is traded.

  - name: fct_sector_attribution
    description: >-
      Each year's excess return over a benchmark with holdings, as allocation and selection by sector.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: benchmark_id
        data_type: string
        description: Its benchmark, a series that holds securities.
      - name: calendar_year
        data_type: int
        description: The year, over the dates that it has in fct_benchmark_performance.
      - name: source
        data_type: string
        description: >-
          security for a sector, else cash or currency; for an overlay or a blend also underlying,
          borrowing, trading_cost or decrement.
      - name: sector
        data_type: string
        description: >-
          The GICS sector on each date; null for securities that have none, and other sources.
      - name: weight
        data_type: double
        description: The sector's mean net weight in the index at the open; null for other sources.
      - name: benchmark_weight
        data_type: double
        description: The same in the benchmark.
      - name: allocation
        data_type: double
        description: >-
          The effect of holding more or less of the sector, or of cash, than the benchmark.
      - name: selection
        data_type: double
        description: >-
          The effect of the stocks chosen within the sector. For another source, what it added to
          the index less what it added to the benchmark.
      - name: total_effect
        data_type: double
        description: The sum of the two. A year's rows add up to its excess_return.
