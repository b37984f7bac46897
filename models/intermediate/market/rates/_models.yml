models:
  - name: int_exchange_rates
    description: >-
      One row per currency and calendar date, up to the last close, on which it can be converted.
      Rates against the market's currency follow from those per US dollar. A currency and its
      hundredths need no rate between them.
  - name: int_quotations
    description: >-
      One row per security that is ever in another currency, and trading day to the next open. Each
      rate is the worth of one unit in the market's currency. The day opens in the currency of the
      price before, and what acts before the open is converted at the rate of the day before.
  - name: int_quoted_currencies
    description: >-
      One row per security and interval in which its price is in one currency, unless that is always
      the market's. A carried price keeps the currency of its close. A child that has not traded has
      that of its row in securities, or else its parent's, from the eve of its birth.
