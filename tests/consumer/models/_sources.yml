sources:
  - name: vendor
    tables:
      - name: daily_closes
  # The names of this source and its table are those of the package's own inputs.
  - name: raw
    tables:
      - name: corporate_actions
