# When a definition of stocks, or a blend, is reviewed.
- title: Reviews
  when: series.policy|series.is_blend
  model: int_definition_schedules
  say:
    - It {@selects} in {schedule.months:months}. [!schedule.every]
    - It {@selects} at the close of every trading day. [schedule.every=day]
    - It {@selects} at the close on {schedule.every:day} of each week. [!schedule.every=day]
    - >-
      In {schedule.reweight_months:months}, unless it selects that day, it skips the screens and the ranking, and only
      reweights its constituents. [series.policy]
    - It also resets them in {schedule.reweight_months:months}. [!series.policy]
    - A review takes effect at the close of its effective date, which is {schedule.effective:day}. [!schedule.every]
    - The effective date of such a review is {schedule.effective:day}. [schedule.every, schedule.reweight_months]
    - It also {@selects} on {schedule.also}.
    - No scheduled review takes effect on {schedule.skip:or}.
    - A date on which the market is closed moves to the trading day before.
- title: Dates of a review
  when: series.policy|series.is_blend
  model: int_definition_schedules
  say:
    - The weight date is {schedule.weights:day}.
    - The weight date is the effective date. [!schedule.weights]
    - That day's closes convert the weights into shares. [series.policy]
    - That day's levels convert the weights into units. [!series.policy]
    - The selection uses the data of the reference date, which is {schedule.reference:day}.
    - The selection also uses the data of the weight date. [!schedule.reference, series.policy]
    - >-
      A day of the month does not apply to a daily, weekly or added review. Its weight date is then the effective
      date, and its reference date is then the weight date.
      [schedule.weights|schedule.reference, schedule.every|schedule.also, series.policy]
    - >-
      A day of the month does not apply to a daily, weekly or added review. Its weight date is then the effective
      date. [schedule.weights, schedule.every|schedule.also, !series.policy]
    - >-
      A day of the month does not apply to a review that a change in the list triggers. Its weight date is then the
      effective date, and its reference date is then the weight date.
      [schedule.weights|schedule.reference, schedule.on_list_change=review, !schedule.every|schedule.also]
- title: Changes of the list
  when: universe.list|schedule.on_list_change
  model: int_list_decisions
  say:
    - If the list changes between reviews, nothing happens until the next one. [schedule.on_list_change=wait]
    - A holding that leaves the list between reviews is sold before that day's open. [schedule.on_list_change=remove]
    - >-
      A holding that leaves the list between reviews is sold before that day's open. Its proceeds buy a security that
      joins the list that day, which need not pass the screens, or else the next best. If there is neither, the holding is
      removed without a replacement. [schedule.on_list_change=replace]
    - Whenever the list changes, a selection takes effect at the close before. [schedule.on_list_change=review]
