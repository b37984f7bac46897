seeds:
  - name: market_holidays
    description: >
      NYSE weekdays that are closed or close early, 1995 to 2035. The dates come from the
      exchange-calendars library, and a test holds them to it.
    config:
      column_types: {holiday_date: date, kind: string}

  - name: policies
    description: How a portfolio treats each corporate action. The calculation knows a family only by its row here.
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
    description: >
      The families: the input tables without which each is skipped, the shared measures that are
      worked out for its reviews, whether it judges for itself a stock whose halt is over by the
      effective date, and whether it takes partnership units as common stock.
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

  - name: strategy_parameters
    description: >
      Parameters that every family has, and those of the market layer under the name `market`.
      The rows of the family `any` define the former, and each family's rows give only a value.
      A family's own parameters are in its folder of seeds.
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
    description: >
      The selection steps that all families share, in order, with the reason given to a stock that
      fails each. `our_reading_in` names the families whose rulebook is silent on the step.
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
      What each kind of data issue means, and what was done about it. `impact` says what it puts in
      doubt: the day's move, the move that a missing close hides, a rate's move, or no price. `is_headline` puts
      it in words at the head of the summary.
    config:
      column_types: {issue: string, explanation: string, impact: string, is_headline: boolean}
