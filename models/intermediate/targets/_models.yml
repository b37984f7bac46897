models:
  - name: int_target_weights
    description: >-
      One row per portfolio, review and security to hold. The waist of the project: every family
      ends here, and the engine starts here.
