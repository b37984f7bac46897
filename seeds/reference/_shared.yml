seeds:
  - name: market_holidays
    description: >-
      The weekdays from 1995 to 2035 on which the NYSE is closed or closes early. The dates come
      from the exchange-calendars library, and a test compares them with it.
    config:
      column_types: {holiday_date: date, kind: string}

  - name: policies
    description: >-
      The named policies, each of which says how a portfolio treats every corporate action.
    config:
      column_types:
        policy: string
        dividend: string
        special_dividend: string
        split: string
        rights: string
        spin_off: string
        acquirer_stock: string
        proceeds: string
        bankruptcy_notice_days: int
        halt: string
        halt_removal_days: int

  - name: families
    description: >-
      The index families. Each row names the input tables without which the family is skipped, and
      the shared measures that are calculated for its reviews. It also says whether the family has
      its own rule for a stock whose halt ends by the effective date, and whether it treats
      partnership units as common stock.
    config:
      column_types:
        family: string
        name: string
        required_inputs: string
        allows_decisions: boolean
        measures: string
        judges_short_halts: boolean
        holds_partnerships: boolean
        summary: string

  # The rows of the family `any` define the parameters that every family has, and each family's rows
  # give only a value. A family's own parameters are in its folder of seeds.
  - name: strategy_parameters
    description: >-
      The numbers and switches of each rulebook are parameters, which you can change without editing
      SQL. Rows in the input [`strategy_overrides`](inputs.md#strategy_overrides) change a strategy
      or add a [variant](../rulebooks/variants.md) of it. An unknown parameter, or a value that is
      out of range, stops the build. The mart [`dim_parameters`](marts.md#dim_parameters) shows the
      values in force.

      Most parameters can take a new value from a date, which applies to the reviews that take
      effect on or after that date. The others hold for the whole history and take no `valid_from`.
      Write a fraction as a decimal, such as 0.05 for 5%.

      The parameters of `market` apply to the whole build, and take no `valid_from`. They set the
      calendar and the currency, how the input data is checked, and how capacity is measured. Give
      them in `market.yml`, or in `strategy_overrides` with the `strategy_id` `market`.
    config:
      column_types:
        family: string
        parameter: string
        valid_from: date
        value: string
        type: string
        minimum: double
        maximum: double
        choices: string
        description: string
        can_be_dated: boolean

  - name: indices
    description: >
      The published series of each family. A series holds the portfolios of its family and segment,
      and the cash instrument named here.
    config:
      column_types:
        index_id: string
        name: string
        family: string
        segment: string
        return_type: string
        portfolio_return_type: string
        currency: string
        calendar: string
        cash_instrument: string
        rate_id: string
        cash_exposure: double

  - name: portfolios
    description: >
      The portfolios of each family, and the exposure to which each review resets them. A code that
      is empty or starts with an underscore is appended to the strategy id.
    config:
      column_types: {family: string, segment: string, portfolio_code: string, side: string, exposure: double}

  - name: cash_instruments
    description: Term, day count and spread of the cash that a long/short index holds.
    config:
      column_types: {cash_instrument: string, term_days: int, year_days: int, spread_pct: double}

  - name: shared_rules
    description: >-
      The selection steps that all families share, in order, with the reason given to a stock that
      fails each. `our_reading_in` names the families whose rulebook does not mention the step.
    config:
      tags: selection
      column_types: {step_number: int, rule: string, rule_section: string, description: string, reason: string, model: string, our_reading_in: string}

  - name: us_exchanges
    description: The exchanges that count as a US listing.
    config:
      tags: selection
      column_types: {exchange: string}

  - name: issue_kinds
    description: >-
      One row per kind of data issue. `explanation` says what the kind means and when it is reported.
      `message` is the template of one issue's message: each name in braces is replaced by a fact that
      was found with the issue. `impact` says what is measured: the day's move, the move that a missing
      close hides, an exchange rate's move, or nothing. `is_headline` marks the kinds that can make a
      whole series wrong, which a build's summary always names.
    config:
      column_types:
        {issue: string, explanation: string, message: string, impact: string, is_headline: boolean}
