# Every family declares its numbers and its steps in seeds of the same columns.
seeds:
  - name: dqm_parameters
    description: DQM's counts, and the weight of each factor group in all sectors and in each one.
    config: &parameters
      column_types:
        parameter: string
        valid_from: date
        value: string
        type: string
        minimum: double
        maximum: double
        choices: string
        description: string
  - name: dqm_rules
    description: DQM's steps in order, with the reason given to a stock that fails each.
    config: &rules
      column_types:
        step_number: int
        rule: string
        rule_section: string
        description: string
        reason: string
        model: string
  - name: hedged_dividend_parameters
    description: The numbers and switches of Hedged Dividend. Each can be overridden by strategy and date.
    config: *parameters
  - name: hedged_dividend_rules
    description: The steps of Hedged Dividend in order, with the reason given to a stock that fails one.
    config: *rules
  - name: market_neutral_parameters
    description: The numbers and switches of Market Neutral's screens, model and optimiser.
    config: *parameters
  - name: market_neutral_rules
    description: The steps of a review in order, each with the reason given to a stock that fails it.
    config: *rules
  - name: quality_momentum_parameters
    description: The numbers and switches of Quality Momentum. Each can be overridden by strategy and date.
    config: *parameters
  - name: quality_momentum_rules
    description: The steps of Quality Momentum in order, with the reason given to a stock that fails one.
    config: *rules
  - name: rules_rules
    description: The steps that every definition shares. Its screens and measures come between them.
    config: *rules
  - name: strataquant_parameters
    description: The numbers and switches of the StrataQuant rules, by the date they apply from.
    config: *parameters
  - name: strataquant_rules
    description: The steps of a StrataQuant review, with the reason given to a stock that fails one.
    config: *rules
