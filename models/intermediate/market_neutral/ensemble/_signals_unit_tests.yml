unit_tests:
  - name: market_neutral_signals_are_signed_cut_off_and_compared_within_sectors
    description: >
      Low volatility is safe. A's 0.1 and B's 0.5 lie one deviation either side of their mean. C and
      D are both beyond the cut-off, so they tie. B has no beta, and its volatility serves alone.
    model: int_market_neutral_signals
    given:
      - input: ref('int_market_neutral_reviews')
        rows: [{review_id: 1, signal_limit: 3, band_width: 0.8}]
      - input: ref('market_neutral_signals')
        rows: [{signal_number: 18, signal: RISK}]
      - input: ref('market_neutral_signal_factors')
        rows:
          - {signal: RISK, factor: volatility, direction: -1}
          - {signal: RISK, factor: beta, direction: -1}
      - input: ref('int_market_neutral_factor_scales')
        rows:
          - {review_id: 1, reference_date: 2020-01-09, factor: volatility, low: 0.1, middle: 0.3, high: 0.5}
          - {review_id: 1, reference_date: 2020-01-09, factor: beta, low: 0.5, middle: 1, high: 1.5}
      - input: ref('int_market_neutral_members')
        format: csv
        rows: |
          review_id,reference_date,security_id,size_rank,sector
          1,2020-01-09,A,1,Energy
          1,2020-01-09,B,2,Energy
          1,2020-01-09,C,3,Utilities
          1,2020-01-09,D,4,Utilities
      - input: ref('int_factors')
        format: csv
        rows: |
          reference_date,security_id,factor,value
          2020-01-09,A,volatility,0.1
          2020-01-09,A,beta,1
          2020-01-09,B,volatility,0.5
          2020-01-09,C,volatility,0.6
          2020-01-09,D,volatility,60
    expect:
      rows:
        - {size_rank: 1, signal_number: 18, value: 1000, band: 1}
        - {size_rank: 2, signal_number: 18, value: -1000, band: -1}
        - {size_rank: 3, signal_number: 18, value: 0, band: 0}
        - {size_rank: 4, signal_number: 18, value: 0, band: 0}

  - name: market_neutral_outcomes_rank_total_returns_between_rebalances
    description: >
      SPLIT halves its price in a split and ties with FLAT. Each beats one stock and loses to one.
      The second week has not ended.
    model: int_market_neutral_outcomes
    given:
      - input: ref('int_horizon')
        rows: [{last_day: 19}]
      - input: ref('int_market_neutral_reviews')
        rows:
          - {review_id: 1, effective_day: 10, next_effective_day: 15}
          - {review_id: 2, effective_day: 15, next_effective_day: 20}
          - {review_id: 3, effective_day: 20}
      - input: ref('int_market_neutral_members')
        format: csv
        rows: |
          review_id,security_id,sector
          1,UP,Energy
          1,FLAT,Energy
          1,SPLIT,Energy
          1,DOWN,Energy
          2,UP,Energy
      - input: ref('int_daily_returns')
        format: csv
        rows: |
          security_id,day_number,price
          UP,10,8
          UP,15,10
          UP,20,10
          FLAT,10,8
          FLAT,15,8
          SPLIT,10,8
          SPLIT,15,4
          DOWN,10,8
          DOWN,15,6
      - input: ref('int_adjustment_factors')
        format: csv
        rows: |
          security_id,from_day,to_day,total_return_factor
          UP,0,99,1
          FLAT,0,99,1
          SPLIT,0,12,1
          SPLIT,12,99,2
          DOWN,0,99,1
    expect:
      rows:
        - {review_id: 1, security_id: UP, total_return: 0.25, outcome: 750}
        - {review_id: 1, security_id: FLAT, total_return: 0, outcome: 0}
        - {review_id: 1, security_id: SPLIT, total_return: 0, outcome: 0}
        - {review_id: 1, security_id: DOWN, total_return: -0.25, outcome: -750}

  - name: market_neutral_trains_only_on_weeks_that_have_ended
    description: Week 4 ends the day after review 5's reference date. Of the rest, the last two serve.
    model: int_market_neutral_training_weeks
    given:
      - input: ref('int_market_neutral_reviews')
        format: csv
        rows: |
          review_id,strategy_id,reference_day,effective_day,next_effective_day,is_warm_up,training_weeks
          1,s,4,5,10,true,2
          2,s,9,10,15,true,2
          3,s,14,15,20,true,2
          4,s,19,20,25,true,2
          5,s,24,25,30,false,2
          6,other,14,15,20,true,2
      - input: ref('int_market_neutral_outcomes')
        rows: [{review_id: 1}, {review_id: 2}, {review_id: 3}, {review_id: 4}, {review_id: 5}, {review_id: 6}]
    expect:
      rows:
        - {review_id: 5, week_id: 2}
        - {review_id: 5, week_id: 3}
