# The one declaration of the inputs. It drives the loader, the staging models and docs/reference/inputs.md.
# After a change, run `python scripts/inputs_page.py`.
#
# A table's meta:
#   internal        it is not read from a file
#   may_repeat      several rows may share a key
#   is_typed        people type it, so any unknown column could change its meaning
#   rules           what a row must not be: a condition in SQL that DuckDB and Spark share, the
#                   column to blame and the rest of the message
# A column's meta:
#   key             part of the key; key_for: only in rows of these action types
#   required        the column must be there, with a value in every row
#   gap             the column must be there; a row with no value in it is a gap in the data
#   present         the column must be there, and may have empty cells
#   default         what an empty value means; default_column: another column's value
#   minimum, maximum, above   the range of possible values
#   unit            fraction (5% is 0.05), percent (5% is 5), ratio (2:1 is 2) or count (2K is 2000)
#   as_typed        NA and the like are text, as in an id
#   is_label        NA and None are text
#   code_length     it is a code of this many letters and digits, on which no result depends
#   absolute        the sign is dropped
#   usual_sign      the sign that most rows have becomes +
#   headers         other names for the column, best first
#   values          each accepted value with its other spellings; case and punctuation never matter
#   others          values not listed are accepted too, and are: kept, upper or lower
#   needs           the columns that a row with each value must fill

sources:
  # dbt would take a host's source of the same name in place of this one.
  - name: indexhouse_raw
    description: Your data, as `indexhouse build` loads it or as tables of your own.
    database: "{{ var('indexhouse_database', target.database | default('')) }}"
    schema: "{{ var('indexhouse_schema', 'raw') }}"
    tables:
    - name: prices
      identifier: "{{ var('indexhouse_prices_table', 'prices') }}"
      description: Daily closes. The only table that every build needs.
      columns:
        - &security_id
          name: security_id
          data_type: string
          description: Any text that names one security for all time.
          config:
            meta:
              key: true
              required: true
              headers: [permno, ticker, symbol, security, stock, instrument, id, cusip, isin]
        - &trade_date
          name: trade_date
          data_type: date
          description: The trading day.
          config:
            meta:
              key: true
              required: true
              minimum: "1995-01-01"
              maximum: "2035-12-31"
              headers: &days [date, price_date, day, timestamp, datetime, time, window_start, dates]
        - name: close
          data_type: double
          description: As traded, not adjusted for splits or dividends.
          config:
            meta:
              gap: true
              headers: [close_price, closing_price, close_last, price, px_last, last, prc]
        - name: volume
          data_type: double
          description: Shares traded.
          config: {meta: {minimum: 0, unit: count, headers: [vol, px_volume]}}
        - name: currency
          data_type: string
          description: What the close is [quoted in](../define/markets.md#currencies). Empty means its security's.
          config: {meta: {headers: [ccy, currency_code, curr, crncy, curcd, curcdd, price_currency, quote_currency]}}

    - name: securities
      identifier: "{{ var('indexhouse_securities_table', 'securities') }}"
      description: >-
        What each security is. A change of ticker or class is a new row with a new interval.
      config:
        meta:
          rules:
            - column: valid_to
              condition: valid_to < valid_from
              fault: is before valid_from. Correct the dates.
            - column: company_id
              condition: >-
                company_id in ('NA', 'NaN', 'nan', 'None') and min(security_id) over (partition by
                company_id) <> max(security_id) over (partition by company_id) and not
                bool_or(security_id = company_id) over (partition by company_id)
              fault: >-
                would make several securities one company. If it means missing, leave it empty.
            - column: valid_from
              condition: >-
                coalesce(valid_from, date '0001-01-01') < lag(coalesce(valid_to, date '9999-12-31'))
                over (partition by security_id order by valid_from nulls first)
              fault: >-
                starts an interval before the security's previous one ends. Set that row's valid_to
                to this date.
      columns:
        - *security_id
        - &valid_from
          name: valid_from
          data_type: date
          description: First day on which the row holds. Empty means always.
          config:
            meta:
              key: true
              default: "1900-01-01"
              headers: [start_date, from, start, from_date]
        - &valid_to
          name: valid_to
          data_type: date
          description: First day on which it no longer holds. Empty means open.
          config: {meta: {default: "9999-12-31", headers: [end_date, to, end, to_date]}}
        - name: company_id
          data_type: string
          description: Shared by the share classes of one company.
          config: {meta: {default_column: security_id}}
        - name: ticker
          data_type: string
          description: The symbol to show.
          config: {meta: {headers: [symbol]}}
        - name: name
          data_type: string
          description: The name to show.
          config: {meta: {headers: [security_name, company_name, company]}}
        - name: exchange
          data_type: string
          description: The primary listing.
          config:
            meta:
              others: upper
              headers: [primary_exchange]
              values:
                NYSE: [New York Stock Exchange, New York Stock Exchange Inc., XNYS, NYQ]
                NASDAQ: [XNAS, NMS, NGM, NCM, XNGS, XNMS, XNCM, NasdaqGS, NasdaqGM, NasdaqCM,
                  Nasdaq Global Select, Nasdaq Global Select Market, Nasdaq Global Market,
                  Nasdaq Capital Market, Nasdaq Stock Market]
                NYSE AMERICAN: [AMEX, NYSE MKT, NYSE MKT LLC, NYSE Amex, American Stock Exchange,
                  XASE, ASE]
                NYSE ARCA: [Arca, ARCX, PCX]
                CBOE BZX: [BATS, BZX, Cboe, BTS, Cboe BZX formerly known as BATS]
                PHLX: [Nasdaq PHLX, XPHL]
                IEX: [IEXG, Investors Exchange]
        - name: domicile
          data_type: string
          description: The company's country, as a name or an ISO code.
          config:
            meta:
              others: kept
              headers: [country]
              values: &countries
                US: [USA, United States, United States of America]
                CA: [CAN, Canada]
                GB: [GBR, UK, United Kingdom, Great Britain]
                IE: [IRL, Ireland]
                BM: [BMU, Bermuda]
                KY: [CYM, Cayman Islands]
                CH: [CHE, Switzerland]
                NL: [NLD, Netherlands, The Netherlands]
                LU: [LUX, Luxembourg]
                JE: [JEY, Jersey]
                DE: [DEU, Germany]
                FR: [FRA, France]
                IL: [ISR, Israel]
                CN: [CHN, China]
                HK: [HKG, Hong Kong]
                JP: [JPN, Japan]
                SG: [SGP, Singapore]
                AU: [AUS, Australia]
                BR: [BRA, Brazil]
                MX: [MEX, Mexico]
                PR: [PRI, Puerto Rico]
        - name: security_type
          data_type: string
          description: The kind of share.
          config:
            meta:
              default: common
              headers: [type, asset_type]
              values:
                common: [common stock, common share, common shares, ordinary, ordinary shares,
                  stock, equity, CS]
                adr: [ADS, depositary receipt, American depositary receipt]
                preferred: [preferred stock, pref, PFD]
                etf: [exchange traded fund]
                fund: [closed end fund, CEF, mutual fund]
        - name: accounting_standard
          data_type: string
          description: The standard that the company reports under.
          config:
            meta:
              others: lower
              default: us_gaap
              values:
                us_gaap: [GAAP]
                ifrs: []
        - name: sector
          data_type: string
          description: The GICS sector.
          config:
            meta:
              headers: [gics_sector]
              values:
                Communication Services: [Communications, Communication, Telecommunication Services,
                  Telecommunications, Telecom]
                Consumer Discretionary: [Consumer Cyclical]
                Consumer Staples: [Consumer Defensive]
                Energy: []
                Financials: [Financial, Financial Services, Finance]
                Health Care: []
                Industrials: [Industrial]
                Information Technology: [Technology, Info Tech, Tech, IT]
                Materials: [Basic Materials]
                Real Estate: []
                Utilities: []
        - name: industry
          data_type: string
          description: The industry, in any one scheme.
          config: {meta: {headers: [gics_industry, gics_sub_industry]}}
        - name: is_reit
          data_type: boolean
          description: Whether it is a real estate investment trust.
          config: {meta: {default: false, headers: [reit]}}
        - name: is_mlp
          data_type: boolean
          description: Whether it is a master limited partnership.
          config: {meta: {default: false, headers: [mlp]}}
        - name: is_biotech
          data_type: boolean
          description: Whether it is a biotechnology company.
          config: {meta: {default: false, headers: [biotech]}}
        - name: currency
          data_type: string
          description: What its closes are quoted in. Empty means the market's.
          config: {meta: {headers: [ccy, currency_code, curr, crncy, curcd, curcdd, price_currency, quote_currency]}}
        - name: isin
          data_type: string
          description: Its ISIN. If that is also the id in prices, give it as `security_id` too. This and the next three are only passed on to the [delivery files](../operate/daily-run.md#what-describes-a-holding).
          config: {meta: {code_length: 12, headers: [isin_code, id_isin]}}
        - name: sedol
          data_type: string
          description: Its SEDOL.
          config: {meta: {code_length: 7, headers: [sedol_code, id_sedol1]}}
        - name: cusip
          data_type: string
          description: Its CUSIP.
          config: {meta: {code_length: 9, headers: [cusip_code, id_cusip]}}
        - name: figi
          data_type: string
          description: Its FIGI.
          config: {meta: {code_length: 12, headers: [figi_code, id_bb_global, composite_figi]}}

    - name: corporate_actions
      identifier: "{{ var('indexhouse_corporate_actions_table', 'corporate_actions') }}"
      description: >-
        Dividends, splits and every other event. The amount is part of the key of a cash
        distribution, and other_security_id of a spin-off.
      config:
        meta:
          rules:
            - column: other_security_id
              condition: other_security_id = security_id and action_type in ('spin_off', 'merger')
              fault: is the security itself. Name the child or the acquirer.
      columns:
        - *security_id
        - name: ex_date
          data_type: date
          description: The action applies before this day's open.
          config:
            meta:
              key: true
              required: true
              headers: [ex_dividend_date, date, effective_date]
        - name: action_type
          data_type: string
          description: What happened.
          config:
            meta:
              key: true
              required: true
              headers: [action, type, event, event_type]
              values:
                split: [stock split]
                bonus: [bonus issue, stock dividend, scrip issue]
                special_dividend: [special, special cash dividend, extra dividend]
                spin_off: [demerger]
                rights: [rights issue, rights offering]
                merger: [acquisition, takeover]
                delisting: [delisted, delist]
                dividend: [cash dividend, regular dividend, ordinary dividend, div]
                bankruptcy: []
                bankruptcy_exit: []
                halt: [trading halt, suspension]
                resume: [resumption]
              needs:
                split: [ratio]
                bonus: [ratio]
                dividend: [amount]
                special_dividend: [amount]
                rights: [ratio, amount]
        - name: amount
          data_type: double
          description: Per share, after that day's split.
          config:
            meta:
              minimum: 0
              key_for: [dividend, special_dividend]
              headers: [cash_amount, cash, dividend_amount]
        - name: ratio
          data_type: double
          description: >-
            For a split, shares after per share before (`2`, `2:1`, `2-for-1`). Otherwise new shares
            per share held.
          config: {meta: {above: 0, unit: ratio, headers: [split_ratio]}}
        - name: other_security_id
          data_type: string
          description: The child of a spin-off, or the acquirer in a merger.
          config:
            meta:
              key_for: [spin_off]
              headers: [other_ticker, other_symbol, other_security, other_id, acquirer, child]
        - name: currency
          data_type: string
          description: What the amount is in. Empty means that of the security's last close.
          config: {meta: {headers: [ccy, currency_code, curr, crncy, curcd, curcdd, dividend_currency]}}

    - name: shares
      identifier: "{{ var('indexhouse_shares_table', 'shares') }}"
      description: Share counts and free float, as reported.
      columns:
        - *security_id
        - &as_of_date
          name: as_of_date
          data_type: date
          description: The date that the row describes.
          config: {meta: {key: true, required: true, headers: [as_of, date]}}
        - name: available_date
          data_type: date
          description: When it became known. Empty means 90 days after as_of_date.
          config: {meta: {headers: [filing_date, publish_date, filed]}}
        - name: shares_outstanding
          data_type: double
          description: Shares of this class on as_of_date.
          config: {meta: {required: true, above: 0, unit: count, headers: [shares]}}
        - name: float_factor
          data_type: double
          description: The part that is free to trade.
          config:
            meta:
              minimum: 0
              maximum: 1
              unit: fraction
              headers: [free_float, float, iwf]

    - name: fundamentals
      identifier: "{{ var('indexhouse_fundamentals_table', 'fundamentals') }}"
      description: >-
        Company reports. Flows cover the period alone. A restatement is a second row
        with a later available_date.
      columns:
        - name: company_id
          data_type: string
          description: As in securities.
          config: {meta: {key: true, required: true, headers: [security_id, ticker, symbol]}}
        - name: period_end
          data_type: date
          description: The period's last day.
          config:
            meta:
              key: true
              required: true
              headers: [period_end_date, fiscal_date_ending, date]
        - name: period_type
          data_type: string
          description: Quarter or year.
          config:
            meta:
              key: true
              required: true
              headers: [period, frequency]
              values:
                Q: [quarter, quarterly]
                A: [annual, year, yearly, FY]
        - name: available_date
          data_type: date
          description: When the report became known. It may be empty.
          config: {meta: {key: true, headers: [filing_date, publish_date, filed]}}
        - name: fiscal_quarter
          data_type: int
          description: The quarter of the company's own year.
          config: {meta: {minimum: 1, maximum: 4, headers: [quarter]}}
        - name: sales
          data_type: double
          description: Revenue.
          config: {meta: {headers: [revenue, revenues, total_revenue]}}
        - name: gross_profit
          data_type: double
          description: Sales less the cost of sales.
        - name: ebit
          data_type: double
          description: >-
            Operating income: before interest, tax and other non-operating items. Where none is
            reported, income before tax plus interest.
        - name: interest_expense
          data_type: double
          description: >-
            Interest on debt, before any interest earned, with the sign that most rows of its file
            have. The other sign is read as net interest income.
          config: {meta: {usual_sign: true}}
        - name: net_income
          data_type: double
          description: Profit after tax.
        - name: net_income_common
          data_type: double
          description: Net income less preferred dividends.
        - name: operating_cash_flow
          data_type: double
          description: Cash from operations.
          config: {meta: {headers: [cash_from_operations]}}
        - name: capex
          data_type: double
          description: >-
            Cash paid for property, plant and equipment, of either sign. Acquisitions of businesses
            are left out, and disposals are not netted.
          config: {meta: {absolute: true, headers: [capital_expenditure, capital_expenditures]}}
        - name: depreciation
          data_type: double
          description: Depreciation and amortisation.
        - name: dividends_paid
          data_type: double
          description: Cash dividends, of either sign.
          config: {meta: {absolute: true}}
        - name: total_assets
          data_type: double
          description: Assets at the period's end.
          config: {meta: {headers: [assets]}}
        - name: total_liabilities
          data_type: double
          description: Liabilities at the period's end.
          config: {meta: {headers: [liabilities]}}
        - name: equity
          data_type: double
          description: Book value.
          config: {meta: {headers: [total_equity, shareholders_equity]}}
        - name: current_assets
          data_type: double
          description: Assets due within a year.
        - name: current_liabilities
          data_type: double
          description: Liabilities due within a year.
        - name: cash
          data_type: double
          description: Cash and equivalents, without short-term investments or restricted cash.
        - name: total_debt
          data_type: double
          description: >-
            Short-term and long-term borrowings at book value, with finance leases where the report
            includes them. Operating leases and a bank's deposits are left out.
          config: {meta: {headers: [debt]}}
        - name: employees
          data_type: double
          description: Head count.
        - name: currency
          data_type: string
          description: What the company reports in. Empty means the market's.
          config: {meta: {headers: [ccy, currency_code, curr, crncy, curcd, curcdd, reported_currency, reporting_currency]}}

    - name: security_metrics
      identifier: "{{ var('indexhouse_security_metrics_table', 'security_metrics') }}"
      description: Estimates, ratings and lending data, one figure a row.
      columns:
        - *security_id
        - *as_of_date
        - name: metric
          data_type: string
          description: >-
            Which figure. analyst_rating runs from 1 (best) to 5; credit_rating 1 is AAA. A
            definition may name any other.
          config:
            meta:
              key: true
              required: true
              others: kept
              values:
                forward_eps: []
                forward_operating_cash_flow: []
                analyst_rating: []
                target_price: []
                short_interest_shares: []
                borrow_cost_pct: []
                credit_rating: []
                cds_spread_bp: []
        - name: value
          data_type: double
          description: The figure. `4%` is 0.04, or 4 in a metric whose name ends in `_pct`.
          config: {meta: {gap: true, unit: percent}}

    - name: universe_members
      identifier: "{{ var('indexhouse_universe_members_table', 'universe_members') }}"
      description: Who belongs to a starting universe, and when.
      config:
        meta:
          rules:
            - column: valid_to
              condition: valid_to < valid_from
              fault: is before valid_from. Correct the dates.
      columns:
        - name: universe_id
          data_type: string
          description: The list's name.
          config:
            meta:
              key: true
              required: true
              others: kept
              headers: [universe, index]
              values:
                RUSSELL1000: []
                SNR1000: []
        - *security_id
        - *valid_from
        - *valid_to
        - name: style
          data_type: string
          description: The list's own style label.
          config:
            meta:
              values:
                growth: []
                value: []
                both: [blend]

    - name: classifications
      identifier: "{{ var('indexhouse_classifications_table', 'classifications') }}"
      description: Your own groupings of securities, each under the name of a scheme.
      config:
        meta:
          is_typed: true
          rules:
            - column: valid_to
              condition: valid_to < valid_from
              fault: is before valid_from. Correct the dates.
      columns:
        - name: scheme
          data_type: string
          description: The grouping's name. Under `strataquant`, the value is the stock's sector.
          config:
            meta:
              key: true
              required: true
              others: kept
              values:
                strataquant: []
        - *security_id
        - *valid_from
        - *valid_to
        - name: value
          data_type: string
          description: The group. For `strataquant`, one of its nine sectors, or `none` or empty for none.
          config: {meta: {present: true, is_label: true, headers: [sector, group, class]}}

    - name: rates
      identifier: "{{ var('indexhouse_rates_table', 'rates') }}"
      description: Interest rates.
      columns:
        - name: rate_id
          data_type: string
          description: The rate's name.
          config:
            meta:
              key: true
              required: true
              others: kept
              headers: [series, series_id]
              values:
                OBFR: []
                TBILL_3M: [DTB3]
        - &rate_date
          name: rate_date
          data_type: date
          description: The day of the fixing.
          config: {meta: {key: true, required: true, headers: [date, observation_date, dates, trade_date, timestamp]}}
        - name: rate_pct
          data_type: double
          description: Percent a year, so 1.5 is 1.5%.
          config: {meta: {gap: true, unit: percent, headers: [rate, value, close, close_last, price, px_last]}}

    - name: fx_rates
      identifier: "{{ var('indexhouse_fx_rates_table', 'fx_rates') }}"
      description: Exchange rates against the US dollar.
      config:
        meta:
          rules:
            - column: currency
              condition: >-
                length(currency) <> 3 or translate(currency, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ', '') <> ''
              fault: is not a currency code. Use three letters, such as CAD, or a pair such as EURUSD.
            - column: per_usd
              condition: currency = 'USD' and per_usd <> 1
              fault: >-
                is the rate of USD, so these are not units per US dollar. Give their `base` currency
                in a column or in files.yml. If they are the ECB's, name the file eurofxref-hist.csv.
      columns:
        - name: currency
          data_type: string
          description: The ISO code, such as CAD.
          config: {meta: {key: true, required: true, others: upper, headers: [ccy, currency_code]}}
        - *rate_date
        - name: per_usd
          data_type: double
          description: Units of the currency for one US dollar.
          config: {meta: {gap: true, above: 0, headers: [rate, fx_rate, value, close, close_last, price, px_last]}}

    - name: trading_days
      identifier: "{{ var('indexhouse_trading_days_table', 'trading_days') }}"
      description: >-
        The [calendar](../define/markets.md#calendars), if it is your own. The command fills it for an
        exchange's code.
      columns:
        - name: trade_date
          data_type: date
          description: A day on which the market is open.
          config: {meta: {key: true, required: true, headers: [date, day, session]}}

    - name: withholding_rates
      identifier: "{{ var('indexhouse_withholding_rates_table', 'withholding_rates') }}"
      description: Tax on dividends by country. With it, each basket and definition has `<id>_NTR`.
      config: {meta: {is_typed: true}}
      columns:
        - name: domicile
          data_type: string
          description: As in securities.
          config:
            meta: {key: true, required: true, others: kept, headers: [country], values: *countries}
        - name: rate
          data_type: double
          description: The part that is withheld.
          config:
            meta:
              required: true
              minimum: 0
              maximum: 1
              unit: fraction
              headers: [withholding_rate, tax_rate, withholding]

    - name: model_scores
      identifier: "{{ var('indexhouse_model_scores_table', 'model_scores') }}"
      description: >-
        Your own scores. They stand in for the built-in model at each review that they cover.
      columns:
        - &strategy_id
          name: strategy_id
          data_type: string
          description: Its name or id, as in dim_indices.
          config: {meta: {key: true, required: true, headers: [strategy]}}
        - *as_of_date
        - *security_id
        - name: score
          data_type: double
          description: Higher is better.
          config: {meta: {gap: true}}

    - name: committee_decisions
      identifier: "{{ var('indexhouse_committee_decisions_table', 'committee_decisions') }}"
      description: Exclusions from reviews, and removals between them.
      config:
        meta:
          is_typed: true
          rules:
            - column: valid_to
              condition: valid_to < effective_date
              fault: is before effective_date. Correct it.
      columns:
        - *strategy_id
        - name: effective_date
          data_type: date
          description: The decision applies before this day's open.
          config:
            meta:
              key: true
              required: true
              minimum: "1995-01-01"
              maximum: "2035-12-31"
              headers: [date]
        - *security_id
        - name: decision
          data_type: string
          description: Exclude from reviews until valid_to, remove now, or replace now.
          config:
            meta:
              required: true
              headers: [action]
              values:
                exclude: []
                remove: []
                replace: []
        - *valid_to
        - name: other_security_id
          data_type: string
          description: The replacement. Empty means the next best.
          config: {meta: {headers: [replacement]}}
        - name: price
          data_type: double
          description: The price at which it leaves. Empty means the last.
          config: {meta: {minimum: 0}}
        - name: reason
          data_type: string
          description: Why, for the audit trail.

    - name: fixed_reviews
      identifier: "{{ var('indexhouse_fixed_reviews_table', 'fixed_reviews') }}"
      description: >-
        Members and weights that [take the place](../audit/record.md#fixing-a-review) of a review's selection.
        Give every member of the review.
      config:
        meta:
          is_typed: true
          rules:
            - column: weight
              condition: max(weight) over (partition by portfolio_id, effective_date) = 0
              fault: is all that any member of this review has. Give at least one more than 0.
      columns:
        - name: portfolio_id
          data_type: string
          description: The portfolio, as in fct_target_weights.
          config: {meta: {key: true, required: true, headers: [portfolio]}}
        - name: effective_date
          data_type: date
          description: The day at whose close the review takes effect.
          config:
            meta:
              key: true
              required: true
              minimum: "1995-01-01"
              maximum: "2035-12-31"
              headers: [rebalance_date, date]
        - *security_id
        - name: weight
          data_type: double
          description: >-
            Its share of the portfolio on the weight date, positive in a short portfolio too. A
            review's weights are scaled to sum to 1.
          config:
            meta: {required: true, minimum: 0, unit: fraction, headers: [weight_pct, target_weight]}
        - name: reason
          data_type: string
          description: Why the review is fixed. One row's reason serves the whole review.

    - name: baskets
      identifier: "{{ var('indexhouse_baskets_table', 'baskets') }}"
      description: Your own holdings at each review. A review gives either weights or shares.
      config:
        meta:
          rules:
            - column: weight
              condition: weight is null and shares is null
              fault: is empty, and so is shares. Give a weight or a number of shares.
            - column: shares
              condition: weight is not null and shares is not null
              fault: stands beside a weight. Give a weight or shares, not both.
            - column: shares
              condition: >-
                shares is not null and count(weight) over (partition by basket_id, effective_date) >
                0
              fault: >-
                is in a review whose other members have weights. Use weights or shares throughout.
            - column: weight
              condition: max(abs(weight)) over (partition by basket_id, effective_date) = 0
              fault: is all that any member of this review has. Give at least one more than 0.
            - column: shares
              condition: max(shares) over (partition by basket_id, effective_date) = 0
              fault: is all that any member of this review has. Give at least one more than 0.
            - column: side
              condition: side not in ('long', 'short', '1', '+1', '+', '1.0', '-1', '-', '-1.0')
              fault: is neither long nor short. Correct it.
            - column: side
              condition: weight < 0 and side not in ('short', '-1', '-', '-1.0')
              fault: is long, but the weight is negative. Correct one of them.
            - column: shares
              condition: shares is not null and side in ('short', '-1', '-', '-1.0')
              fault: cannot be short. Give a review with a short position as weights.
            - column: weight_date
              condition: weight_date > effective_date
              fault: is after effective_date. Weights are priced on or before it.
            - column: weight_date
              condition: >-
                coalesce(weight_date, effective_date) <> first_value(coalesce(weight_date,
                effective_date)) over (partition by basket_id, effective_date order by source_file,
                source_row)
              fault: differs from the review's first row. Give all its rows one weight_date.
      columns:
        - &basket_id
          name: basket_id
          data_type: string
          description: Names the series `<basket_id>_PR` and `<basket_id>_TR`.
          config: {meta: {key: true, required: true, headers: [basket, portfolio_id, portfolio]}}
        - name: effective_date
          data_type: date
          description: The holdings take effect at this day's close.
          config:
            meta:
              key: true
              required: true
              minimum: "1995-01-01"
              maximum: "2035-12-31"
              headers: [rebalance_date, date]
        - *security_id
        - name: weight
          data_type: double
          description: >-
            In any unit; a review's weights are scaled to sum to 1. A negative one is
            [short](calculation.md#short-positions), and then none is scaled.
          config: {meta: {unit: fraction, headers: [weight_pct, target_weight]}}
        - name: shares
          data_type: double
          description: Index shares, in place of a weight.
          config: {meta: {minimum: 0, headers: [quantity, units]}}
        - name: side
          data_type: string
          description: Whether the position is long or short. 1 and -1 serve too.
          config:
            meta:
              others: lower
              headers: [direction, position_side, trade_side, long_short, buy_sell, ls, sign]
              values:
                long: [l, buy, b]
                short: [s, short sale, sell short]
        - name: weight_date
          data_type: date
          description: The close that turns weights into shares.
          config:
            meta:
              default_column: effective_date
              minimum: "1995-01-01"
              maximum: "2035-12-31"

    - name: basket_settings
      identifier: "{{ var('indexhouse_basket_settings_table', 'basket_settings') }}"
      description: How each basket is calculated.
      config: {meta: {is_typed: true}}
      columns:
        - *basket_id
        - name: name
          data_type: string
          description: The name on its factsheet. Empty means its id.
          config: {meta: {headers: [basket_name, index_name]}}
        - name: policy
          data_type: string
          description: The treatment of corporate actions.
          config: {meta: {others: lower, default: standard}}
        - name: base_value
          data_type: double
          description: The first level.
          config: {meta: {above: 0, default: 1000}}
        - name: withholding_rate
          data_type: double
          description: Tax on dividends, where withholding_rates has none. It adds `<basket_id>_NTR`.
          config:
            meta:
              minimum: 0
              maximum: 1
              unit: fraction
              headers: [withholding, withholding_tax]
        - name: currencies
          data_type: string
          description: Codes such as `EUR GBP`. Each adds series such as `<basket_id>_TR_EUR`.
        - name: benchmark
          data_type: string
          description: >-
            A series, or an id in official_levels, to [compare it with](marts.md#benchmarks). SPX also
            finds SPX_PR for price return and SPX_TR for total return.
          config: {meta: {as_typed: true, headers: [benchmark_id]}}

    - name: index_definitions
      identifier: "{{ var('indexhouse_index_definitions_table', 'index_definitions') }}"
      description: >-
        [Index definitions](../define/definitions.md#as-a-table), one value a row. The files in `indices/`
        become such rows.
      config: {meta: {is_typed: true}}
      columns:
        - name: definition_id
          data_type: string
          description: The definition's `id`.
          config: {meta: {key: true, required: true}}
        - name: setting
          data_type: string
          description: The path of the key, such as `select.count`.
          config: {meta: {key: true, required: true}}
        - name: item
          data_type: string
          description: The place in a list, the name of a formula, or the id that a weight is for.
          config: {meta: {key: true, as_typed: true}}
        - name: value
          data_type: string
          description: The value, as text.
          config: {meta: {key: true, required: true, as_typed: true}}
        - name: valid_from
          data_type: date
          description: The `from` of the change that gives it. Empty for the first rules.
          config: {meta: {key: true, default: "1900-01-01"}}

    - name: strategy_overrides
      identifier: "{{ var('indexhouse_strategy_overrides_table', 'strategy_overrides') }}"
      description: >-
        Changes to a strategy's parameters. A new strategy_id makes a variant of based_on.
      config: {meta: {is_typed: true}}
      columns:
        - *strategy_id
        - name: parameter
          data_type: string
          description: The parameter's name.
          config: {meta: {key: true, required: true}}
        - *valid_from
        - name: based_on
          data_type: string
          description: The strategy that a variant starts from.
        - name: value
          data_type: string
          description: The parameter's new value.
          config: {meta: {required: true}}

    - name: official_levels
      identifier: "{{ var('indexhouse_official_levels_table', 'official_levels') }}"
      description: Published levels, to reconcile against, or to serve as a benchmark or an underlying.
      columns:
        - name: index_id
          data_type: string
          description: As in dim_indices, or any other id that a definition or a basket names.
          config: {meta: {key: true, required: true, headers: [index, ticker, symbol]}}
        - name: trade_date
          data_type: date
          description: The day of the close.
          config: {meta: {key: true, required: true, headers: *days}}
        - name: level
          data_type: double
          description: The closing level.
          config:
            meta:
              gap: true
              minimum: 0
              headers: [index_level, close, value, close_price, closing_price, close_last, price,
                px_last, last, prc]

    - name: acknowledgements
      identifier: "{{ var('indexhouse_acknowledgements_table', 'acknowledgements') }}"
      description: >-
        Data issues that someone has checked. `indexhouse issues --format csv` writes such rows.
        They change no level, and a row may be given more than once.
      config: {meta: {may_repeat: true}}
      columns:
        - name: issue
          data_type: string
          description: The kind of issue, as in fct_data_issues.
          config: {meta: {key: true, required: true}}
        - name: security_id
          data_type: string
          description: The issue's security. Empty only matches an issue that has none.
          config: {meta: {key: true, headers: [ticker, symbol, security, id]}}
        - name: issue_date
          data_type: date
          description: The issue's date. Empty only matches an issue that has none.
          config: {meta: {key: true, headers: [date, trade_date]}}
        - name: reason
          data_type: string
          description: Why it is right, for the audit trail.
          config: {meta: {headers: [note, comment]}}

    - name: load_issues
      identifier: "{{ var('indexhouse_load_issues_table', 'load_issues') }}"
      description: What the loader noticed in the files. It writes this table; you do not.
      config: {meta: {internal: true}}
      columns:
        - name: input_table
          data_type: string
          description: The table that was being read.
        - name: security_id
          data_type: string
          description: The security, or the row's first key.
        - name: issue_date
          data_type: date
          description: The row's date.
        - name: issue
          data_type: string
          description: What was noticed.
        - name: value
          data_type: string
          description: The detail.
        - name: action_taken
          data_type: string
          description: >-
            What was done: set_aside, used or used_once.
