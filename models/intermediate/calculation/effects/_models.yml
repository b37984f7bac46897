models:
  - name: int_action_effects
    description: >-
      One row per policy in use and action that a holder keeps holding through. What the policy's
      treatment does to one share: how it multiplies, and where value goes.
  - name: int_exit_notices
    description: >-
      One row per portfolio and occasion on which a security would leave it, held or not. Mergers
      and delistings act at once, a bankruptcy or a long halt after the policy's notice.
  - name: int_exits
    description: >-
      One row per period and occasion on which a security would leave it, held or not. A leaver is
      worth its cash terms plus its acquirer's stock; with no terms, its own price.
  - name: int_share_factors
    description: >-
      One row per policy, security and interval between the actions that multiply its shares. A lot
      keeps a fixed number of units; its shares at any moment are units times this factor.
