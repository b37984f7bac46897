# The rules that every strategy starts with.
- title: Recent price
  steps: no_recent_price
  cut_off: none
  say:
    - >-
      A security needs a close in the {market.recent_price_days:#trading day} up to the reference date,
      and must not have merged or delisted.
- title: Universe
  when: series.family=rules
  steps: not_in_universe
  say:
    - Start from every security. [!universe.list|universe.securities|universe.largest|weight.is_fixed]
    - Start from the securities {universe.securities}.
    - Start from the securities that have a fixed weight. [weight.is_fixed]
    - >-
      Start from the {universe.largest:,} largest companies by market cap on the reference date, with all
      their securities.
    - >-
      Start from the members of the list {universe.list} on the reference date.
      [universe.as_of=reference, !schedule.on_list_change=review]
    - >-
      Start from the members of the list {universe.list} on the first day of the new weights.
      [universe.as_of|schedule.on_list_change=effective|review]
    - >-
      The list is read as of that day because each change in the list triggers a review.
      [universe.as_of=reference, schedule.on_list_change=review]
    - >-
      A security that has left the list by the first day of the new weights is not a candidate.
      [universe.as_of=reference, schedule.on_list_change=remove|replace]
- title: Universe
  when: "!series.family=rules"
  steps: not_in_universe
  say:
    - Start from the list {universe_id}, read {membership_offset_days:offset} the reference date.
    - If it has no members then, the {proxy_size:,} largest US companies are used instead. [universe_id]
    - If it has no members then, start from every security. [universe_id, !proxy_size]
    - Start from the {proxy_size:,} largest US companies. [!universe_id]
    - Start from every security. [!universe_id, !proxy_size]
    - A stock that is quoted in a currency other than dollars is left out.
- steps: bankrupt
  say: ["Leave out a company that has filed for bankruptcy and not emerged."]
- steps: halted
  say:
    - Leave out a stock that is halted on the reference date.
    - A halted constituent stays eligible if it trades again by the effective date. [series.family=market_neutral]
- steps: committee_exclusion
  say: ["Leave out a stock that the committee has excluded."]
- title: Share classes
  steps: secondary_class
  cut_off: none
  say:
    - A company may have several of its classes in the index. [universe.share_classes=all]
    - >-
      Keep one class of each company, the most liquid by its traded value over 60 trading days.
      [universe.share_classes=most_liquid]
    - >-
      Common stock and depositary receipts are preferred, and then classes that have every value that the rules need.
      [universe.share_classes=most_liquid, series.family=rules]
