models:
  - name: fct_benchmark_levels
    description: >-
      One row per index and date on which both the index and its benchmark have a level. The
      benchmark is converted into the index's currency, and scaled to equal the index on their first
      common date.

      You name a benchmark with `benchmark`, which is a key of a definition, a column of
      `basket_settings` and a parameter of each rulebook. Each series then looks for three ids in
      turn, among the calculated series and in `official_levels`: the name itself, the name with the
      series' return type and currency, and the name with the return type alone. With
      `benchmark: SPX`, a total return series in euros tries `SPX`, `SPX_TR_EUR` and `SPX_TR`, and a
      price return series in dollars tries `SPX`, `SPX_PR_USD` and `SPX_PR`. Net total return looks
      for `_NTR`. An excess return series, or an overlay with no single return type, looks for
      `_TR`. `dim_indices.benchmark_id` shows which id was found.

      So the id of a definition or basket compares like with like, while the id of one series, such
      as `MINE_TR`, is used for every return type. One return type is never substituted for another,
      because the difference in dividends would look like excess return. If only `SPX_TR` exists,
      the price return series is not compared, and `SPX_PR` is reported as the data issue
      `benchmark_not_found`. That stops a strict build until you add the levels, acknowledge the
      issue or name `SPX_TR` itself.

      Official levels are used as given, so a fund's closes are not adjusted for splits or
      dividends. They may be daily, weekly or monthly. They are assumed to be in the market's
      currency, unless they were found by adding a currency to the name.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: trade_date
        data_type: date
        description: The date of the close.
      - name: benchmark_id
        data_type: string
        description: The benchmark, which is a series or an id in official_levels.
      - name: level
        data_type: double
        description: The index's level.
      - name: benchmark_level
        data_type: double
        description: >-
          The benchmark's level, converted into the index's currency and multiplied by scale_factor.
      - name: benchmark_currency
        data_type: string
        description: The currency of the benchmark's own levels.
      - name: scale_factor
        data_type: double
        description: >-
          The factor that makes the converted benchmark equal the index on their first common date.

  - name: fct_benchmark_performance
    description: >-
      One row per index and period, with its return and risk against its benchmark. Returns run from
      one common date to the next, and are annualised by the number of such returns in a year, so a
      benchmark may have weekly or monthly levels.

      A period is left out if the common dates miss its start or end by more than both a week and a
      tenth of its length, which is 36 days for a year. A period with fewer than six returns has no
      tracking error, beta or information ratio.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: benchmark_id
        data_type: string
        description: The benchmark, which is a series or an id in official_levels.
      - name: period_type
        data_type: string
        description: >-
          `trailing` for a period that ends on the last date, or `year` for a calendar year.
      - name: period
        data_type: string
        description: 1M, 3M, YTD, 1Y, 3Y, 5Y, 10Y, All, or a calendar year.
      - name: period_order
        data_type: int
        description: >-
          A sort key, which puts the trailing periods first, by length, and then the years.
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
        description: The benchmark's return over the period, as a fraction.
      - name: excess_return
        data_type: double
        description: period_return minus benchmark_return. It is not annualised.
      - name: tracking_error
        data_type: double
        description: >-
          The sample standard deviation of the differences between the index's and the benchmark's
          returns, annualised.
      - name: beta
        data_type: double
        description: The slope of a regression of the index's returns on the benchmark's returns.
      - name: information_ratio
        data_type: double
        description: >-
          The annualised mean difference between the two returns, divided by the tracking error.

  - name: fct_active_sector_weights
    description: >-
      One row per index, date and sector, with the sector's weight in the index and in its
      benchmark. There are rows only where both hold securities. It is a large view that is
      calculated when you query it, so filter it by date.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: trade_date
        data_type: date
        description: The date of the close.
      - name: benchmark_id
        data_type: string
        description: The benchmark, which is a series or an id in official_levels.
      - name: sector
        data_type: string
        description: The GICS sector on the date. It is null for securities that have no sector.
      - name: weight
        data_type: double
        description: The sector's net weight in the index, as a fraction.
      - name: benchmark_weight
        data_type: double
        description: The sector's net weight in the benchmark, as a fraction.
      - name: active_weight
        data_type: double
        description: weight minus benchmark_weight.

  - name: fct_characteristics
    description: >-
      One row per index that holds securities, with its yield, valuation, market caps and
      concentration at its last close.

      The count and the exposures cover all holdings, and the other figures cover only the long
      holdings. Each ratio treats the holdings that have the necessary data as if they were one
      company. Two equal holdings with price-to-earnings ratios of 10 and 40 earn 10% and 2.5% of
      their value, so together they have a ratio of 1 / 6.25% = 16. Market caps need the input
      `shares`, and the price multiples also need `fundamentals`.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: trade_date
        data_type: date
        description: The date of the index's last close.
      - &holding_count
        name: holding_count
        data_type: int
        description: The number of holdings, long and short.
      - &gross_exposure
        name: gross_exposure
        data_type: double
        description: The value of the longs plus that of the shorts, as a fraction of the index.
      - &net_exposure
        name: net_exposure
        data_type: double
        description: The value of the longs minus that of the shorts, as a fraction of the index.
      - &top_ten_weight
        name: top_ten_weight
        data_type: double
        description: >-
          The combined weight of the ten largest long holdings, as a fraction of the index.
      - &dividend_yield
        name: dividend_yield
        data_type: double
        description: >-
          The regular dividends of the last twelve months divided by the price, averaged by weight.
          Stocks with less than twelve months of prices are left out. It is null if the inputs have
          no dividend up to that date.
      - &price_to_earnings
        name: price_to_earnings
        data_type: double
        description: >-
          The value of the long holdings divided by their share of the last year's earnings,
          including losses. It is null if those earnings add up to a loss.
      - &price_to_book
        name: price_to_book
        data_type: double
        description: The value of the long holdings divided by their share of the latest book value.
      - &weighted_market_cap
        name: weighted_market_cap
        data_type: double
        description: >-
          The weighted mean of the long holdings' company market caps, in the market's currency.
      - &median_market_cap
        name: median_market_cap
        data_type: double
        description: The median company market cap of the long holdings.
      - &smallest_market_cap
        name: smallest_market_cap
        data_type: double
        description: The smallest company market cap among the long holdings.
      - &largest_market_cap
        name: largest_market_cap
        data_type: double
        description: The largest company market cap among the long holdings.
      - &earnings_coverage
        name: earnings_coverage
        data_type: double
        description: >-
          The fraction of the long weight that has both a market cap and earnings, and so counts in
          price_to_earnings.

  - name: fct_review_characteristics
    description: >-
      One row per index and review, with the figures of `fct_characteristics` for the new holdings.
      They use the prices, share counts and reports known at the close of the effective date. A
      series has a row for every review that took effect by its last close, even one before its
      first published level. A pending review has no row.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: effective_date
        data_type: date
        description: The review took effect after the close of this day.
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
    description: >-
      One row per index and review, with the largest fund that could make the review's trades, and
      the stock that sets that limit.

      A trade is a stock's new weight in the index minus its weight just before the review. So a
      deleted stock is sold in full, the first review buys everything, and a stock that moves
      between the long and short legs is one trade. A trade may take a fifth of the stock's average
      daily traded value. Selling 2% of the index in a stock that trades 30 million a day therefore
      allows a fund of 0.2 x 30 million / 0.02 = 300 million. The review's capacity is the smallest
      such amount.

      Traded value is the mean of close times volume over the 60 trading days up to and including
      the effective date, or since the stock's first close if that is later. A day without a close
      counts as zero, unless the stock's own exchange was closed. The fifth and the 60 days are the
      [market parameters](parameters.md) `capacity_share` and `capacity_days`.

      A series has a row for every review that took effect by its last close, even one before its
      first published level. Pending reviews, overlays and blends have no rows.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: effective_date
        data_type: date
        description: The review took effect after the close of this day.
      - name: capacity
        data_type: double
        description: >-
          The largest fund size at which no trade exceeds its limit. It is only an upper bound if
          unmeasured_count is above 0. It is null if nothing is traded, or if no traded stock has
          volume.
      - name: currency
        data_type: string
        description: >-
          The currency of capacity and traded_value, which is the market's currency for every
          series.
      - name: security_id
        data_type: string
        description: The stock that sets the capacity.
      - name: trade_weight
        data_type: double
        description: >-
          That stock's new weight in the index minus its weight just before the review. It is
          negative for a sale.
      - name: traded_value
        data_type: double
        description: That stock's average daily traded value.
      - name: trade_count
        data_type: int
        description: The number of stocks that the review buys or sells.
      - name: unmeasured_count
        data_type: int
        description: >-
          The number of traded stocks that cannot be measured, because all their volumes in the
          window are missing or zero.
      - name: volume_coverage
        data_type: double
        description: >-
          The fraction of the traded weight that is in stocks with volume. It is null if nothing is
          traded.

  - name: fct_sector_attribution
    description: >-
      One row per index, calendar year, source of return and sector, for an index whose benchmark
      holds securities. It splits the excess return into allocation and selection by the
      Brinson-Fachler method. The effects are calculated from each date that both series publish to
      the next, using the net weights at the open and the sectors of that day.

      Take a day on which the index has 60% in Energy, where it earns 3%, and 40% in Utilities,
      where it earns nothing. The benchmark has half in each, and earns 2% and nothing. The returns
      are 1.8% and 1%. Energy's allocation is (60% - 50%) x (2% - 1%) = 0.1%, and its selection is
      60% x (3% - 2%) = 0.6%. The allocation of Utilities is (40% - 50%) x (0% - 1%) = 0.1%, and its
      selection is 0.

      The days are linked by the GRAP method, which leaves no residual. Each day's effects are
      multiplied by the index's growth from the start of the year to that day's open, and by the
      benchmark's growth from that day's close to the end of the year. If the example's year has one
      more day, on which every holding gains 10%, each effect is multiplied by 1.1. The effects then
      sum to 0.88%, which is 1.018 x 1.1 - 1.01 x 1.1.

      Rows whose `source` is not `security` cover the rest of the return. For `cash`, the allocation
      is the benchmark return that was missed on weight outside stocks, as in a long/short index,
      and the selection is interest. A policy that reinvests dividends at the open shows them as a
      small amount of borrowed cash. For `currency`, the selection is the effect of converting into
      the series' currency; the currencies of the holdings are part of their sectors' returns.

      An overlay or a blend is not split by sector. The selection of its `underlying` row compares
      the underlying series with all the benchmark's holdings. Its costs appear as the selection of
      the rows `borrowing`, `trading_cost` and `decrement`.
    columns:
      - name: index_id
        data_type: string
        description: The series, as in dim_indices.
      - name: benchmark_id
        data_type: string
        description: The benchmark, which is a series that holds securities.
      - name: calendar_year
        data_type: int
        description: >-
          The calendar year, over the same dates as in fct_benchmark_performance. The first year
          starts on the first date that both series have.
      - name: source
        data_type: string
        description: >-
          `security` for a sector's row, or else `cash` or `currency`. An overlay or a blend also
          has `underlying`, `borrowing`, `trading_cost` and `decrement`.
      - name: sector
        data_type: string
        description: >-
          The GICS sector. It is null for the row of securities that have no sector, and for the
          other sources.
      - name: weight
        data_type: double
        description: >-
          The sector's net weight in the index at the open, averaged over the year. It is null for
          the other sources.
      - name: benchmark_weight
        data_type: double
        description: The sector's net weight in the benchmark at the open, averaged over the year.
      - name: allocation
        data_type: double
        description: >-
          The effect of holding more or less of the sector than the benchmark does. Each day, it is
          (index weight - benchmark weight) x (the benchmark's return in the sector - its return on
          all its holdings). The whole effect of a sector that the benchmark does not hold is
          allocation.
      - name: selection
        data_type: double
        description: >-
          The effect of the stocks chosen within the sector, including what is sometimes shown
          separately as interaction. Each day, it is the index weight x (the index's return in the
          sector - the benchmark's). For another source, it is what the source added to the index
          minus what it added to the benchmark.
      - name: total_effect
        data_type: double
        description: >-
          The sum of allocation and selection. A year's rows add up to its excess_return in
          fct_benchmark_performance.
