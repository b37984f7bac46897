# A definition that rests on other series.
- title: Blend
  model: int_overlay_levels
  say:
    - >-
      The weights are {@blend_parts}. They are scaled to add up to 100%, and a negative weight is a short position.
      At each review they become units of those series, so they drift until the next. A part in another currency is not
      converted.
- title: Exposure
  when: underlying
  model: int_overlay_levels
  say:
    - Each day it earns {exposure} times the return of {underlying}. [exposure]
    - Each day it earns the return of {underlying}. [!exposure, !volatility_target.target]
    - >-
      Each day it earns the return of {underlying} times an exposure. That is the target of
      {volatility_target.target:%} a year divided by the volatility of {underlying}, and at most
      {volatility_target.max_exposure}.
- title: Volatility
  when: volatility_target.target
  model: int_volatility_windows
  say:
    - >-
      It is measured on the last {volatility_target.days} daily {@return_kind} returns, which end
      {volatility_target.lag:#trading day} before the level's own date, and is annualised.
    - It is their sample standard deviation. [volatility_target.mean=sample, !volatility_target.decay]
    - It is the root of their mean square. [volatility_target.mean=zero, !volatility_target.decay]
    - >-
      It is the root of their mean square, with each square weighted by {volatility_target.decay:or} to the power of
      its age in days. [volatility_target.mean=sample|zero]
    - Where that gives several figures, the largest is used.
- title: Interest
  when: underlying
  model: int_overlay_levels
  say:
    - The cash, which is 1 minus the exposure, earns the rate {rate}, or pays it if the cash is negative. [!rate_spread]
    - >-
      The cash, which is 1 minus the exposure, earns the rate {rate} plus {rate_spread:%} a year, or pays that if the
      cash is negative. [rate_spread]
    - >-
      The cash, which is 1 minus the exposure, earns {rate_spread:%} a year, or pays that if the cash is negative.
      [rate_spread, !rate]
    - The cash, which is 1 minus the exposure, neither earns nor pays. [!rate|rate_spread, exposure|volatility_target.target]
    - A negative exposure pays a borrowing cost at the yearly rate {borrow_rate:%}.
    - >-
      Interest accrues on an actual/360 basis, at the rate of the previous level's date.
      [rate|rate_spread|borrow_rate]
- title: Deductions
  when: underlying
  model: int_overlay_levels
  say:
    - It loses {decrement:%} of its level a year, accrued on an actual/365 basis. [decrement]
    - It loses {decrement_points:#index point} a year, accrued on an actual/365 basis. [decrement_points]
    - >-
      At each review of {underlying} after the first, it loses {trading_cost:%} of the value traded, which is twice
      the turnover. [trading_cost]
    - A level at or below zero is published as zero, and ends the series.
