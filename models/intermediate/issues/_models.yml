models:
  - name: int_action_issues
    description: >-
      One row per corporate action, up to the last close, that does not count as filed. It is set
      aside, ignored, doubted, or read as another type.
  - name: int_data_issues
    description: >-
      One row per input row that was set aside, looks wrong or needed a fallback. The issues of
      every step, each with the file and row behind it where the loader knew them.
  - name: int_day_issues
    description: >-
      One row per incomplete or repeated day, and per holding with no close on a day that is new.
      New are the newest published day and those after the record's last. A filed halt explains a
      holding. Prices that are weekly or monthly throughout are one issue, and so is a closed day on
      which most securities have a close.
  - name: int_doubted_moves
    description: >-
      One row per issue and security whose move of that day it puts in doubt, in money a share. A
      doubted close or action is worth the day's move. A missing close hides the move up to the next
      one; until that has come, it counts as a suspicious move in the worse direction.
  - name: int_lost_levels
    description: >-
      One row per day on which levels end that stand in the record and are no longer calculated.
      Levels after `through`, of a family that was not asked for, or being withdrawn are not lost.
  - name: int_payment_issues
    description: >-
      One row per payment that may count twice, and per strategy whose total return lacks dividends.
      Twice is the same amount under two dates up to a trading day apart, or a split beside a
      payment of the same worth. A total return series should see a dividend in every year.
  - name: int_portfolio_issues
    description: >-
      One row per basket review, decision, exit or benchmark that could not be taken at face value.
  - name: int_price_issues
    description: >-
      One row per price that is set aside or looks wrong. A close that cannot be true is set aside.
      One that is only suspicious is listed and used.
  - name: int_skip_reasons
    description: >-
      One row per index. The reason to give if it has no levels: the first thing it lacks, with the
      remedy.
  - name: int_split_tests
    description: >-
      One row per security and day with a split or a bonus issue. The closes contradict it if most
      of it is left over, as a move far beyond the usual one. They ignore it if they hardly move at
      all, which takes less to believe.
  - name: int_report_issues
    description: >-
      One row per share count that is set aside, and per report whose date cannot be true.
  - name: int_definition_issues
    description: >-
      One row per way in which a definition holds other than what its author would expect.
      Its value starts with the definition's id, by which a factsheet finds it.
  - name: int_currency_issues
    description: >-
      One row per currency in which a price is quoted and trading day whose rate is carried, and per
      currency with prices or reports that no rate can convert. A rate over a week old is stale. And
      one per run of closes that fall back to the market's currency, among others that do not.
  - name: int_rate_jumps
    description: >-
      One row per exchange rate that the build uses and that is a tenth away from the one before it.
  - name: int_untaxed_countries
    description: >-
      One row per country that paid a dividend into a net series with no tax rate for it.
