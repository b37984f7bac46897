# The one declaration of the inputs. It drives the loader, the staging models and docs/reference/inputs.md.
# After a change, run `make docs`.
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
      description: >-
        One row per security and trading day. These daily closes are the only input that every build
        needs.
      columns:
        - &security_id
          name: security_id
          data_type: string
          description: >-
            The id of the security. It can be any text, but must not change over time or be reused
            for another security.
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
          description: The closing price as traded, not adjusted for splits or dividends.
          config:
            meta:
              gap: true
              headers: [close_price, closing_price, close_last, price, px_last, last, prc]
        - name: volume
          data_type: double
          description: The number of shares traded on the day.
          config: {meta: {minimum: 0, unit: count, headers: [vol, px_volume]}}
        - name: currency
          data_type: string
          description: >-
            The [currency](../define/markets.md) in which the close is quoted. If it is empty, the
            currency in `securities` is used, or else the market's.
          config: {meta: {headers: [ccy, currency_code, curr, crncy, curcd, curcdd, price_currency, quote_currency]}}

    - name: securities
      identifier: "{{ var('indexhouse_securities_table', 'securities') }}"
      description: >-
        One row per security and period, with its name, listing and classification. When a ticker, a
        sector or any other value changes, end the old row with `valid_to` and start a new row on
        that date.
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
          description: >-
            The first date on which the row applies. If it is empty, the row applies from the start.
          config:
            meta:
              key: true
              default: "1900-01-01"
              headers: [start_date, from, start, from_date]
        - &valid_to
          name: valid_to
          data_type: date
          description: >-
            The first date on which the row no longer applies. If it is empty, the row has no end.
          config: {meta: {default: "9999-12-31", headers: [end_date, to, end, to_date]}}
        - name: company_id
          data_type: string
          description: The id of the company. Give all the share classes of one company the same id.
          config: {meta: {default_column: security_id}}
        - name: ticker
          data_type: string
          description: The ticker shown in reports.
          config: {meta: {headers: [symbol]}}
        - name: name
          data_type: string
          description: The name shown in reports.
          config: {meta: {headers: [security_name, company_name, company]}}
        - name: exchange
          data_type: string
          description: The exchange of the primary listing.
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
          description: The type of security.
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
          description: The accounting standard under which the company reports.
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
          description: The industry. Any classification will do, if all securities use the same one.
          config: {meta: {headers: [gics_industry, gics_sub_industry]}}
        - name: is_reit
          data_type: boolean
          description: Whether the company is a real estate investment trust.
          config: {meta: {default: false, headers: [reit]}}
        - name: is_mlp
          data_type: boolean
          description: Whether the company is a master limited partnership.
          config: {meta: {default: false, headers: [mlp]}}
        - name: is_biotech
          data_type: boolean
          description: Whether the company is in biotechnology.
          config: {meta: {default: false, headers: [biotech]}}
        - name: currency
          data_type: string
          description: >-
            The currency in which the security's closes are quoted. If it is empty, the market's
            currency is used.
          config: {meta: {headers: [ccy, currency_code, curr, crncy, curcd, curcdd, price_currency, quote_currency]}}
        - name: isin
          data_type: string
          description: >-
            The ISIN. Like the SEDOL, CUSIP and FIGI, it affects no calculation and is only copied
            to the marts and the [delivery files](../operate/delivery.md). If your prices are
            identified by ISIN, give it as `security_id` too.
          config: {meta: {code_length: 12, headers: [isin_code, id_isin]}}
        - name: sedol
          data_type: string
          description: The SEDOL.
          config: {meta: {code_length: 7, headers: [sedol_code, id_sedol1]}}
        - name: cusip
          data_type: string
          description: The CUSIP.
          config: {meta: {code_length: 9, headers: [cusip_code, id_cusip]}}
        - name: figi
          data_type: string
          description: The FIGI.
          config: {meta: {code_length: 12, headers: [figi_code, id_bb_global, composite_figi]}}

    - name: corporate_actions
      identifier: "{{ var('indexhouse_corporate_actions_table', 'corporate_actions') }}"
      description: >-
        One row per dividend, split or other corporate action. [Calculation](calculation.md) says
        how each type is applied. A security may have several dividends on one ex-date if their
        amounts differ, and several spin-offs if their `other_security_id` differs.
      config:
        meta:
          rules:
            - column: other_security_id
              condition: other_security_id = security_id and action_type in ('spin_off', 'merger')
              fault: is the security itself. Give the id of the spun-off company or the acquirer.
      columns:
        - *security_id
        - name: ex_date
          data_type: date
          description: >-
            The ex-date. The action applies before the open of this day, or of the next trading day
            if the market is closed.
          config:
            meta:
              key: true
              required: true
              headers: [ex_dividend_date, date, effective_date]
        - name: action_type
          data_type: string
          description: The type of action.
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
          description: >-
            The amount per share. It is the cash paid for a dividend or merger, the subscription
            price for rights, the value of a spin-off, or the exit price for a delisting or
            bankruptcy. If the stock splits on the same day, give it per share after the split.
          config:
            meta:
              minimum: 0
              key_for: [dividend, special_dividend]
              headers: [cash_amount, cash, dividend_amount]
        - name: ratio
          data_type: double
          description: >-
            For a split, the number of shares after per share before, so a two-for-one split is `2`,
            `2:1` or `2-for-1`, and a one-for-ten reverse split is `0.1`. For a bonus issue, rights,
            a spin-off or a merger, the new shares received per share held, so one for every four is
            `0.25`.
          config: {meta: {above: 0, unit: ratio, headers: [split_ratio]}}
        - name: other_security_id
          data_type: string
          description: The company that is spun off, or the acquirer in a merger.
          config:
            meta:
              key_for: [spin_off]
              headers: [other_ticker, other_symbol, other_security, other_id, acquirer, child]
        - name: currency
          data_type: string
          description: >-
            The currency of the amount. If it is empty, the currency of the security's last close is
            used.
          config: {meta: {headers: [ccy, currency_code, curr, crncy, curcd, curcdd, dividend_currency]}}

    - name: shares
      identifier: "{{ var('indexhouse_shares_table', 'shares') }}"
      description: >-
        One row per security and date, with its share count and free float as reported. A count is
        adjusted for later splits, and is used until a newer one is known.
      columns:
        - *security_id
        - &as_of_date
          name: as_of_date
          data_type: date
          description: The date to which the figure refers.
          config: {meta: {key: true, required: true, headers: [as_of, date]}}
        - name: available_date
          data_type: date
          description: >-
            The date on which the count became public. If it is empty, or not after `as_of_date`,
            the count is treated as known 90 days after `as_of_date` (the parameter
            `report_delay_days`).
          config: {meta: {headers: [filing_date, publish_date, filed]}}
        - name: shares_outstanding
          data_type: double
          description: The number of shares of this class on `as_of_date`.
          config: {meta: {required: true, above: 0, unit: count, headers: [shares]}}
        - name: float_factor
          data_type: double
          description: >-
            The fraction of the shares that is free to trade, such as 0.85 for 85%. If it is empty,
            1 is assumed.
          config:
            meta:
              minimum: 0
              maximum: 1
              unit: fraction
              headers: [free_float, float, iwf]

    - name: fundamentals
      identifier: "{{ var('indexhouse_fundamentals_table', 'fundamentals') }}"
      description: >-
        One row per company, reporting period and version of its financial report. Give flows, such
        as sales, for the period alone and not for the year to date. Give amounts in whole units of
        the currency, not in thousands or millions. Enter a restatement as a second row with a later
        `available_date`.
      columns:
        - name: company_id
          data_type: string
          description: >-
            The company, as in `securities`. If a security has no `company_id` there, use its
            `security_id`.
          config: {meta: {key: true, required: true, headers: [security_id, ticker, symbol]}}
        - name: period_end
          data_type: date
          description: The last day of the reporting period.
          config:
            meta:
              key: true
              required: true
              headers: [period_end_date, fiscal_date_ending, date]
        - name: period_type
          data_type: string
          description: Whether the period is a quarter (`Q`) or a year (`A`).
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
          description: >-
            The date on which the report became public. If it is empty, or not after `period_end`,
            the report is treated as known 90 days after `period_end` (the parameter
            `report_delay_days`).
          config: {meta: {key: true, headers: [filing_date, publish_date, filed]}}
        - name: fiscal_quarter
          data_type: int
          description: The number of the quarter in the company's fiscal year.
          config: {meta: {minimum: 1, maximum: 4, headers: [quarter]}}
        - name: sales
          data_type: double
          description: Revenue for the period.
          config: {meta: {headers: [revenue, revenues, total_revenue]}}
        - name: gross_profit
          data_type: double
          description: Sales less the cost of sales.
        - name: ebit
          data_type: double
          description: >-
            Operating income, before interest, tax and other non-operating items. If the company
            reports none, give income before tax plus interest.
        - name: interest_expense
          data_type: double
          description: >-
            Interest on debt, without deducting interest earned. Expenses may be positive or
            negative: the sign that most rows of the file have is read as an expense, and the
            opposite sign as net interest income. If you run dbt yourself, the whole table counts
            as one file.
          config: {meta: {usual_sign: true}}
        - name: net_income
          data_type: double
          description: Profit after tax.
        - name: net_income_common
          data_type: double
          description: Net income less preferred dividends.
        - name: operating_cash_flow
          data_type: double
          description: Net cash from operating activities.
          config: {meta: {headers: [cash_from_operations]}}
        - name: capex
          data_type: double
          description: >-
            Cash paid for property, plant and equipment. The sign is ignored. Leave out acquisitions
            of businesses, and do not deduct disposals.
          config: {meta: {absolute: true, headers: [capital_expenditure, capital_expenditures]}}
        - name: depreciation
          data_type: double
          description: Depreciation and amortisation.
        - name: dividends_paid
          data_type: double
          description: The total cash dividends paid in the period. The sign is ignored.
          config: {meta: {absolute: true}}
        - name: total_assets
          data_type: double
          description: Total assets at the end of the period.
          config: {meta: {headers: [assets]}}
        - name: total_liabilities
          data_type: double
          description: Total liabilities at the end of the period.
          config: {meta: {headers: [liabilities]}}
        - name: equity
          data_type: double
          description: Shareholders' equity (book value) at the end of the period.
          config: {meta: {headers: [total_equity, shareholders_equity]}}
        - name: current_assets
          data_type: double
          description: Assets that are expected to be turned into cash within a year.
        - name: current_liabilities
          data_type: double
          description: Liabilities due within a year.
        - name: cash
          data_type: double
          description: Cash and equivalents, without short-term investments or restricted cash.
        - name: total_debt
          data_type: double
          description: >-
            Short-term and long-term borrowings at book value, including finance leases if the
            report includes them. Leave out operating leases and a bank's deposits.
          config: {meta: {headers: [debt]}}
        - name: employees
          data_type: double
          description: The number of employees.
        - name: currency
          data_type: string
          description: >-
            The currency in which the company reports. If it is empty, the market's currency is
            used.
          config: {meta: {headers: [ccy, currency_code, curr, crncy, curcd, curcdd, reported_currency, reporting_currency]}}

    - name: security_metrics
      identifier: "{{ var('indexhouse_security_metrics_table', 'security_metrics') }}"
      description: >-
        One row per security, date and metric. It holds analysts' estimates, ratings, stock lending
        data, and any figure of your own that a definition uses as a measure.
      columns:
        - *security_id
        - *as_of_date
        - name: metric
          data_type: string
          description: >-
            The name of the figure. `analyst_rating` runs from 1 (best) to 5, and a `credit_rating`
            of 1 is AAA. `forward_eps` and `target_price` are per share, while
            `forward_operating_cash_flow` is a total for the company.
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
          description: >-
            The figure. A value written as `4%` is read as 0.04, or as 4 if the metric's name ends
            in `_pct`.
          config: {meta: {gap: true, unit: percent}}

    - name: universe_members
      identifier: "{{ var('indexhouse_universe_members_table', 'universe_members') }}"
      description: >-
        One row per list, security and period of membership. An index can use such a list, for
        example the constituents of a parent index, as its starting universe.
      config:
        meta:
          rules:
            - column: valid_to
              condition: valid_to < valid_from
              fault: is before valid_from. Correct the dates.
      columns:
        - name: universe_id
          data_type: string
          description: The name of the list.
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
          description: >-
            The style that the list's provider assigns to the stock. StrataQuant uses it to choose
            between the growth and value ranks.
          config:
            meta:
              values:
                growth: []
                value: []
                both: [blend]

    - name: classifications
      identifier: "{{ var('indexhouse_classifications_table', 'classifications') }}"
      description: >-
        One row per scheme, security and period, for your own groupings of securities. A definition
        can use a scheme as a field, to screen or cap by group.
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
          description: >-
            The name of the grouping, such as `region`. The scheme `strataquant` sets a stock's
            sector in that rulebook.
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
          description: >-
            The security's group. In the scheme `strataquant`, give one of its nine sectors, or keep
            the stock out of all nine with `none` or an empty value.
          config: {meta: {present: true, is_label: true, headers: [sector, group, class]}}

    - name: rates
      identifier: "{{ var('indexhouse_rates_table', 'rates') }}"
      description: >-
        One row per interest rate and date. Hedged Dividend and the Sharpe ratio use `TBILL_3M`,
        Market Neutral uses `OBFR`, and an overlay can name any rate.
      columns:
        - name: rate_id
          data_type: string
          description: The name of the rate.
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
          description: The date on which the rate was fixed.
          config: {meta: {key: true, required: true, headers: [date, observation_date, dates, trade_date, timestamp]}}
        - name: rate_pct
          data_type: double
          description: The rate in percent per year, so 1.5 means 1.5%.
          config: {meta: {gap: true, unit: percent, headers: [rate, value, close, close_last, price, px_last]}}

    - name: fx_rates
      identifier: "{{ var('indexhouse_fx_rates_table', 'fx_rates') }}"
      description: One row per currency and date, with its exchange rate against the US dollar.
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
          description: >-
            The units of the currency that one US dollar buys. If a dollar buys 1.35 Canadian
            dollars, give 1.35.
          config: {meta: {gap: true, above: 0, headers: [rate, fx_rate, value, close, close_last, price, px_last]}}

    - name: trading_days
      identifier: "{{ var('indexhouse_trading_days_table', 'trading_days') }}"
      description: >-
        One row per trading day, if you supply your own [calendar](../define/markets.md). If you
        name an exchange as the calendar instead, `indexhouse build` fills this table for you.
      columns:
        - name: trade_date
          data_type: date
          description: A day on which the market is open.
          config: {meta: {key: true, required: true, headers: [date, day, session]}}

    - name: withholding_rates
      identifier: "{{ var('indexhouse_withholding_rates_table', 'withholding_rates') }}"
      description: >-
        One row per country, with the tax withheld on its companies' regular dividends. If this
        table has rows, every basket and definition also gets a net total return series, `<id>_NTR`.
      config: {meta: {is_typed: true}}
      columns:
        - name: domicile
          data_type: string
          description: The country, spelled as in `securities`.
          config:
            meta: {key: true, required: true, others: kept, headers: [country], values: *countries}
        - name: rate
          data_type: double
          description: The fraction of a dividend that is withheld, such as 0.3 for 30%.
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
        One row per strategy, date and security, with your own score for DQM or Market Neutral. Your
        scores replace the built-in model at each review that they cover. A review uses each stock's
        latest score that is dated after the previous review's reference date, up to and including
        its own.
      columns:
        - &strategy_id
          name: strategy_id
          data_type: string
          description: The strategy's name or id, as in `dim_indices`.
          config: {meta: {key: true, required: true, headers: [strategy]}}
        - *as_of_date
        - *security_id
        - name: score
          data_type: double
          description: The score. Higher is better.
          config: {meta: {gap: true}}

    - name: committee_decisions
      identifier: "{{ var('indexhouse_committee_decisions_table', 'committee_decisions') }}"
      description: >-
        One row per decision of the index committee to exclude a stock from reviews, or to remove or
        replace it between reviews.
      config:
        meta:
          is_typed: true
          rules:
            - column: valid_to
              condition: valid_to < effective_date
              fault: is before effective_date. Correct the dates.
      columns:
        - *strategy_id
        - name: effective_date
          data_type: date
          description: >-
            A removal or replacement applies before the open of this day. An exclusion applies to
            the reviews that take effect on or after it.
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
          description: >-
            `exclude` keeps the stock out of reviews until `valid_to`. `remove` takes it out of the
            index on the effective date. `replace` also buys another stock with the proceeds.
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
          description: >-
            The replacement stock. If it is empty, the best-ranked stock that the last review did
            not select is bought. A basket has no ranking, so it needs a named replacement.
          config: {meta: {headers: [replacement]}}
        - name: price
          data_type: double
          description: >-
            The price at which the stock leaves, which may be 0. If it is empty, the last price is
            used.
          config: {meta: {minimum: 0}}
        - name: reason
          data_type: string
          description: The reason for the decision, for the audit trail.

    - name: fixed_reviews
      identifier: "{{ var('indexhouse_fixed_reviews_table', 'fixed_reviews') }}"
      description: >-
        One row per portfolio, review and constituent, for a review whose result you
        [set yourself](../audit/record.md). The rows replace the whole selection, so give every
        constituent of the review.
      config:
        meta:
          is_typed: true
          rules:
            - column: weight
              condition: max(weight) over (partition by portfolio_id, effective_date) = 0
              fault: >-
                is zero, as it is for every constituent of this review. Give at least one
                constituent a value above 0.
      columns:
        - name: portfolio_id
          data_type: string
          description: The portfolio, as in `fct_target_weights`.
          config: {meta: {key: true, required: true, headers: [portfolio]}}
        - name: effective_date
          data_type: date
          description: The review's effective date. It takes effect after the close of this day.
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
            The constituent's weight in the portfolio on the weight date, which is positive in a
            short portfolio too. The weights of a review are scaled to sum to 1.
          config:
            meta: {required: true, minimum: 0, unit: fraction, headers: [weight_pct, target_weight]}
        - name: reason
          data_type: string
          description: >-
            Why the review is fixed. It is enough to give the reason on one row of the review.

    - name: baskets
      identifier: "{{ var('indexhouse_baskets_table', 'baskets') }}"
      description: >-
        One row per basket, review and constituent. A basket is an index whose holdings you supply
        yourself. Give all the constituents at each review, either all as weights or all as numbers
        of shares.
      config:
        meta:
          rules:
            - column: weight
              condition: weight is null and shares is null
              fault: is empty, and so is shares. Give a weight or a number of shares.
            - column: shares
              condition: weight is not null and shares is not null
              fault: is given in a row that also has a weight. Give a weight or shares, not both.
            - column: shares
              condition: >-
                shares is not null and count(weight) over (partition by basket_id, effective_date) >
                0
              fault: >-
                is in a review whose other members have weights. Use weights or shares throughout.
            - column: weight
              condition: max(abs(weight)) over (partition by basket_id, effective_date) = 0
              fault: >-
                is zero, as it is for every constituent of this review. Give at least one
                constituent a value above 0.
            - column: shares
              condition: max(shares) over (partition by basket_id, effective_date) = 0
              fault: >-
                is zero, as it is for every constituent of this review. Give at least one
                constituent a value above 0.
            - column: side
              condition: side not in ('long', 'short', '1', '+1', '+', '1.0', '-1', '-', '-1.0')
              fault: is neither long nor short. Write long, short, 1 or -1.
            - column: side
              condition: weight < 0 and side not in ('short', '-1', '-', '-1.0')
              fault: is long, but the weight is negative. Correct one of them.
            - column: shares
              condition: shares is not null and side in ('short', '-1', '-', '-1.0')
              fault: >-
                is a number of shares for a short position. A review with a short position must be
                given as weights.
            - column: weight_date
              condition: weight_date > effective_date
              fault: >-
                is after effective_date. Give a date on or before effective_date, or leave it empty.
            - column: weight_date
              condition: >-
                coalesce(weight_date, effective_date) <> first_value(coalesce(weight_date,
                effective_date)) over (partition by basket_id, effective_date order by source_file,
                source_row)
              fault: >-
                differs from the weight_date in the review's first row. Give all the rows of a
                review the same weight_date.
      columns:
        - &basket_id
          name: basket_id
          data_type: string
          description: >-
            The id of the basket. Its series are named `<basket_id>_PR` and `<basket_id>_TR`.
          config: {meta: {key: true, required: true, headers: [basket, portfolio_id, portfolio]}}
        - name: effective_date
          data_type: date
          description: The holdings take effect after the close of this day.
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
            The constituent's weight. The weights of a review are scaled to sum to 1, so 60 and 40
            mean the same as 0.6 and 0.4. A negative weight is a [short position](calculation.md),
            and a review that has one is not scaled: 1.3 and -0.3, or 130 and -30, mean 130% long
            and 30% short.
          config: {meta: {unit: fraction, headers: [weight_pct, target_weight]}}
        - name: shares
          data_type: double
          description: The number of index shares, as an alternative to a weight.
          config: {meta: {minimum: 0, headers: [quantity, units]}}
        - name: side
          data_type: string
          description: Whether the position is long or short. You can also write 1 and -1.
          config:
            meta:
              others: lower
              headers: [direction, position_side, trade_side, long_short, buy_sell, ls, sign]
              values:
                long: [l, buy, b]
                short: [s, short sale, sell short]
        - name: weight_date
          data_type: date
          description: The date whose closes convert the weights into index shares.
          config:
            meta:
              default_column: effective_date
              minimum: "1995-01-01"
              maximum: "2035-12-31"

    - name: basket_settings
      identifier: "{{ var('indexhouse_basket_settings_table', 'basket_settings') }}"
      description: One row per basket, with optional settings for how it is calculated.
      config: {meta: {is_typed: true}}
      columns:
        - *basket_id
        - name: name
          data_type: string
          description: The name shown on the factsheet. If it is empty, the id is used.
          config: {meta: {headers: [basket_name, index_name]}}
        - name: policy
          data_type: string
          description: >-
            The name of the [policy](calculation.md) that sets how corporate actions are treated.
          config: {meta: {others: lower, default: standard}}
        - name: base_value
          data_type: double
          description: The first level, in index points.
          config: {meta: {above: 0, default: 1000}}
        - name: withholding_rate
          data_type: double
          description: >-
            The fraction of regular dividends that is withheld as tax, for countries that are not in
            `withholding_rates`. Giving it adds the net total return series `<basket_id>_NTR`.
          config:
            meta:
              minimum: 0
              maximum: 1
              unit: fraction
              headers: [withholding, withholding_tax]
        - name: currencies
          data_type: string
          description: >-
            Further currencies in which the basket is published, such as `EUR GBP`. Each adds series
            such as `<basket_id>_TR_EUR`.
        - name: benchmark
          data_type: string
          description: >-
            The series, or the id in `official_levels`, with which the basket is
            [compared](marts.md#fct_benchmark_levels). If there is no `SPX`, that name finds
            `SPX_PR` for price return and `SPX_TR` for total return.
          config: {meta: {as_typed: true, headers: [benchmark_id]}}

    - name: index_definitions
      identifier: "{{ var('indexhouse_index_definitions_table', 'index_definitions') }}"
      description: >-
        One row per value in an [index definition](../define/definitions.md). The YAML files in
        `indices/` are loaded into this table, so you supply it yourself only if you run dbt
        directly. `indexhouse definitions` prints the rows for a file.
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
          description: >-
            The position in a list, the name of a formula, or the id to which a weight belongs. It
            is empty for other keys.
          config: {meta: {key: true, as_typed: true}}
        - name: value
          data_type: string
          description: The value, as text.
          config: {meta: {key: true, required: true, as_typed: true}}
        - name: valid_from
          data_type: date
          description: >-
            The `from` date of the change to which the row belongs. It is empty for the original
            rules.
          config: {meta: {key: true, default: "1900-01-01"}}

    - name: strategy_overrides
      identifier: "{{ var('indexhouse_strategy_overrides_table', 'strategy_overrides') }}"
      description: >-
        One row per strategy, [parameter](parameters.md) and date from which a new value applies. A
        row with an existing `strategy_id` changes that strategy. A row with a new `strategy_id` and
        `based_on` adds a [variant](../rulebooks/variants.md).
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
          description: For a variant, the strategy whose rules and parameters it starts from.
        - name: value
          data_type: string
          description: The parameter's new value.
          config: {meta: {required: true}}

    - name: official_levels
      identifier: "{{ var('indexhouse_official_levels_table', 'official_levels') }}"
      description: >-
        One row per index and date, with a level that someone else published. Such levels are used
        to reconcile your own series, as a benchmark, or as the underlying of an overlay or a blend.
      columns:
        - name: index_id
          data_type: string
          description: >-
            To reconcile a series, its id as in `dim_indices`. Otherwise, any id that a definition
            or a basket names.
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
        One row per data issue that someone has checked and accepted.
        `indexhouse issues --format csv` prints rows in this form. An acknowledgement changes no
        level, and repeated rows are allowed.
      config: {meta: {may_repeat: true}}
      columns:
        - name: issue
          data_type: string
          description: The [kind of issue](issue-kinds.md), as in `fct_data_issues`.
          config: {meta: {key: true, required: true}}
        - name: security_id
          data_type: string
          description: >-
            The security that the issue concerns. An empty value matches only an issue that has no
            security.
          config: {meta: {key: true, headers: [ticker, symbol, security, id]}}
        - name: issue_date
          data_type: date
          description: The date of the issue. An empty value matches only an issue that has no date.
          config: {meta: {key: true, headers: [date, trade_date]}}
        - name: reason
          data_type: string
          description: Why the data was accepted, for the audit trail.
          config: {meta: {headers: [note, comment]}}

    - name: load_issues
      identifier: "{{ var('indexhouse_load_issues_table', 'load_issues') }}"
      description: >-
        One row per problem that was found while the files were read. `indexhouse build` writes this
        table, so you do not supply it.
      config: {meta: {internal: true}}
      columns:
        - name: input_table
          data_type: string
          description: The table that was being read.
        - name: security_id
          data_type: string
          description: >-
            The security or, in a table without one, the value of the row's first key column.
        - name: issue_date
          data_type: date
          description: The row's date.
        - name: issue
          data_type: string
          description: The kind of issue.
        - name: value
          data_type: string
          description: The details of what was found.
        - name: action_taken
          data_type: string
          description: >-
            What was done with the row. It was ignored (`set_aside`), `used`, or repeated and so
            `used_once`.
