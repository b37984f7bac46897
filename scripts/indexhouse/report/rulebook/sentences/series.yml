# What every series has beside its strategy's rules.
- title: Long and short
  model: int_index_levels
  say:
    - Each review sets the long leg to {legs.long:%} of the level, and the short leg to {legs.short:%}. Both then drift.
    - >-
      It also buys a Treasury bill of 91 days for {legs.cash:%} of the level, which is priced from the rate {legs.rate}.
      [legs.instrument=bill]
    - Collateral of {legs.cash:%} of the level earns interest each day, from the rate {legs.rate}. [legs.instrument=collateral]
- title: Corporate actions
  model: int_action_effects
  when: series.policy
  say:
    - Corporate actions follow the policy {policy.like}. [!series.has_own_policy]
    - Corporate actions follow the policy {policy.like}, with the changes that the definition makes. [series.has_own_policy]
    - A regular dividend is left out of this series. [series.return_type=price, policy.dividend=reinvest_close|reinvest_open|cash]
    - A regular dividend is reinvested at the close of its ex-date. [policy.dividend=reinvest_close, !series.return_type=price]
    - A regular dividend is reinvested at the open of its ex-date. [policy.dividend=reinvest_open, !series.return_type=price]
    - A regular dividend is held as cash until the next review. [policy.dividend=cash, !series.return_type=price]
    - A special dividend is absorbed by the divisor. [policy.special_dividend=divisor]
    - A special dividend buys more of the stock, which keeps its weight. [policy.special_dividend=keep_weight]
    - A special dividend is held as cash until the next review. [policy.special_dividend=cash]
    - A special dividend is reinvested at the close. [policy.special_dividend=reinvest_close]
    - At a split, the shares change to keep the weight. [policy.split=keep_weight]
    - At a split, the shares stay the same and the divisor changes. [policy.split=divisor]
    - Rights are taken up. [policy.rights=subscribe]
    - At a rights issue, the shares change to keep the weight. [policy.rights=keep_weight]
    - At a rights issue, the shares stay the same and the divisor changes. [policy.rights=divisor]
    - The value of a spin-off is absorbed by the divisor. [policy.spin_off=divisor]
    - At a spin-off, the parent's shares change to keep its weight. [policy.spin_off=keep_weight]
    - A spun-off company is held until the next review. [policy.spin_off=hold_child]
    - The value of a spin-off is held as cash until the next review. [policy.spin_off=cash]
    - Stock that an acquirer pays is kept if the acquirer is held. [policy.acquirer_stock=transfer]
    - Stock that an acquirer pays is sold. [policy.acquirer_stock=proceeds]
    - The proceeds of a deleted stock are absorbed by the divisor. [policy.proceeds=divisor]
    - The proceeds of a deleted stock are held as cash until the next review. [policy.proceeds=cash]
    - A bankrupt stock is removed after {policy.bankruptcy_notice_days:#trading day}.
    - A stock that delists or goes bankrupt leaves at its last close. [leaver_price=last_close]
    - A halted stock is carried forward at its last price. [policy.halt=carry]
    - A halted stock is removed after {policy.halt_removal_days:#trading day}. [policy.halt=remove]
    - A halted stock keeps its shares through a review. [policy.halt=freeze]
    - An extra dividend, far above the usual one and paid early, counts as special. [special_payments=extras|one_offs]
    - So does the part of any other one-off payment that is above the usual amount. [special_payments=one_offs]
- title: Withholding tax
  model: int_dividend_taxes
  when: series.return_type=net, series.policy
  say:
    - "A regular dividend counts after tax, at the rate of the stock's domicile on the ex-date: {@taxes}."
    - The rate for any other domicile is {withholding_rate:%}. [series.has_taxes]
    - The dividends of any other domicile are not taxed. [series.has_taxes, !withholding_rate]
    - A regular dividend counts after a tax of {withholding_rate:%}. [!series.has_taxes]
    - A special dividend is not taxed.
    - The short leg pays dividends in full, with no tax deducted. [series.has_shorts]
- title: Exchange rate
  model: int_converted_levels
  when: series.last_rate
  say:
    - >-
      The level is calculated in {market.currency}, multiplied by each day's rate in {series.currency} per
      {market.currency}, and scaled to its base value. A missing rate is replaced by the last known rate.
    - The rate was {series.base_rate} at the base, and {series.last_rate} on {series.end_date}.
- title: Tax and currency
  when: "!series.policy"
  say:
    - Withholding tax is already in the underlying series, whose methodology gives the rates. [series.return_type=net]
    - It is in {series.currency}, as are its underlying series. It converts nothing itself. [series.is_converted]
- title: Other series
  when: series.policy
  model: int_indices
  say:
    - >-
      Its net total return series withholds {withholding_rate:%} of a regular dividend, where the stock's domicile has
      no rate of its own. [!series.return_type=net]
    - Each return type is also published in {currencies}.
- title: Base
  model: int_index_levels
  say:
    - It starts on {start}, or on the trading day before if the market is closed. [series.policy]
    - It is set to start on {start}. [!series.policy]
    - The level is {base_value:,} on {series.base_date}. [!series.is_rebased]
    - >-
      The base is {base_value:,} on {series.base_date}. The data does not span that day, so the level has that value on
      {series.start_date}. [series.is_rebased]
- title: Related indices
  say:
    - It inherits from {extends} the rules that it does not set itself. They are all shown in this table.
    - It is compared with {benchmark}, which changes no level.
