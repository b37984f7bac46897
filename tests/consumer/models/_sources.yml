sources:
  - name: vendor
    tables:
      - name: daily_closes
