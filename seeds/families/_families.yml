# Every family declares its numbers and its steps in seeds of the same columns.
seeds:
  - name: dqm_parameters
    description: >-
      The parameters of [DQM](../rulebooks/dqm.md). The weights of the factor groups in the built-in
      score are relative, so a group with a weight of 3 counts three times as much as a group
      with 1. `weight.<group>.<sector>`, such as `weight.credit.real_estate`, sets a group's weight
      in one GICS sector. If that is empty, `weight.<group>` applies.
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
    description: >-
      The parameters of [Hedged Dividend](../rulebooks/hedged_dividend.md): its screens, the
      dividend record that a long needs, and the sizes and limits of its two portfolios.
    config: *parameters
  - name: hedged_dividend_rules
    description: The steps of Hedged Dividend in order, with the reason given to a stock that fails one.
    config: *rules
  - name: market_neutral_parameters
    description: >-
      The parameters of [Market Neutral](../rulebooks/market_neutral.md): its screens, its exposure
      limits and its built-in scoring model.
    config: *parameters
  - name: market_neutral_rules
    description: The steps of a review in order, each with the reason given to a stock that fails it.
    config: *rules
  - name: quality_momentum_parameters
    description: >-
      The parameters of [Quality Momentum](../rulebooks/quality_momentum.md): its two stages of
      selection, and its caps.
    config: *parameters
  - name: quality_momentum_rules
    description: The steps of Quality Momentum in order, with the reason given to a stock that fails one.
    config: *rules
  - name: rules_rules
    description: The steps that every definition shares. Its screens and measures come between them.
    config: *rules
  - name: strataquant_parameters
    description: >-
      The parameters of [StrataQuant](../rulebooks/strataquant.md): its liquidity screen, the lags
      before it uses a report, and its selection and weights.
    config: *parameters
  - name: strataquant_rules
    description: The steps of a StrataQuant review, with the reason given to a stock that fails one.
    config: *rules
