models:
  - name: int_basket_weights
    description: >-
      One row per basket, review and member, once the review's weight date has passed. A leg's
      weights are rescaled to sum to 1. A member given as shares gets its weight from its price
      later.
