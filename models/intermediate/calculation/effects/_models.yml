models:
  - name: int_action_effects
    columns:
      - &policy
        name: policy
        description: The row of `int_policies` that treats corporate actions.
      - &security_id {name: security_id, description: The security.}
      - {name: day_number, description: The trading day before whose open the action applies.}
      - name: moment
        description: >-
          When it happens, as day x 100,000,000 + stage x 10,000,000 + place in the stage.
      - name: action_type
        description: The type as it counts, so a large dividend is a special_dividend.
      - {name: treatment, description: What the policy does with the action.}
      - {name: other_security_id, description: The child of a spin-off.}
      - {name: ratio, description: "The action's ratio, as given in the inputs."}
      - {name: share_multiple, description: Shares after the action for each share before it.}
      - name: absorbed
        description: Dollars a share that the divisor absorbs; negative when value leaves.
      - {name: cash, description: Dollars a share that wait as cash for the next review.}
      - {name: owed, description: Dollars a share that are owed until the close.}
  - name: int_share_factors
    columns:
      - *policy
      - *security_id
      - name: from_moment
        description: The moment of the action that starts the interval, included; 0 for the first.
      - {name: to_moment, description: "The moment of the next such action, not included."}
      - {name: from_day, description: The first day whose close is in the interval.}
      - name: to_day
        description: The first day whose close is past it; 999999 for the last interval.
      - name: factor
        description: >-
          The share multiplier, or shares for each unit. It is the product of share_multiple so far,
          and 1 for a security without rows.
