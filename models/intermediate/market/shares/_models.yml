models:
  - name: int_adjustment_factors
    description: >-
      One row per security and interval between its action days. A price times a factor compares
      across days: for splits, for all but regular dividends, or for all. The last two allow for a
      change of currency too.
  - name: int_share_counts
    description: >-
      One row per accepted share count. A count serves from the day it is known until one with a
      later date is known.
  - name: int_share_jumps
    description: >-
      One row per share count that is set aside. A count far from the last accepted one waits for a
      second report; a far greater jump never counts.
  - name: int_share_reports
    description: >-
      One row per reported share count, in the order in which they became known. Counts are put in
      the units of the security's first price, so that splits do not look like jumps.
