models:
  - name: int_born_lots
    description: >-
      One row per lot that is born of another lot, by the review that bought its first ancestor. A
      birth has its parent's units times the link's ratio.
  - name: int_daily_holdings
    description: >-
      One row per lot and trading day on whose close it is held. An effective date is in two
      periods. Shares are the lot's units times the day's share factor.
  - name: int_daily_values
    description: >-
      One row per period and trading day, from its effective date on. The market value is shares
      times price over everything held at the close. The same shares at their opening prices give a
      second route to the morning's value, which a test compares.
  - name: int_frozen_scales
    description: >-
      One row per review that is tied to another by a frozen holding. Frozen holdings keep their
      shares, and the other members share the rest of the notional. Those shares were scaled in turn
      by the review that bought them, so the scale is a sum over chains.
  - name: int_links
    description: >-
      One row per link that a holder follows. An acquirer's stock is kept only if the acquirer is
      held. A transfer never adds a security, so what is held can be settled first, from the other
      links.
  - name: int_lots
    description: >-
      One row per lot: units of a security held in a period, from a moment until the security's
      exit. A lot counts in every close from its first day through its last.
  - name: int_member_changes
    description: >-
      One row per review and member to which something happens before the review takes effect.
      Actions after the weight date multiply its shares. One that has left or is excluded is
      dropped, and so is one that cannot trade where the policy freezes holdings.
  - name: int_possible_links
    description: >-
      One row per period and way in which holding one security would give birth to a new lot: a
      spun-off child, an acquirer's stock, a replacement, or a halted stock's next period.
  - name: int_review_changes
    description: >-
      One row per review and security held just before it or chosen by it. Both sides are valued at
      the effective date's close, or at the last close while it is pending.
  - name: int_review_shares
    description: >-
      One row per review and member. Shares are weight times notional over the weight date's price,
      or the shares given. The weight of a dropped member is spread pro rata.
