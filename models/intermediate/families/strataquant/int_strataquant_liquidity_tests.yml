unit_tests:
  - name: strataquant_every_five_day_average_must_pass
    description: >
      Days 41 to 100 count, and a usual day trades $10 million. EXACT sits on the threshold. GAP2
      and GAP3 miss two and three days running. BEFORE was idle until the span began, FIRST for
      its first three days, LAST for its last three. NEW listed on day 50.
    model: int_strataquant_liquidity
    given:
      - input: ref('int_strataquant_reviews')
        format: csv
        rows: |
          strategy_id,effective_date,reference_day,screen_liquidity,min_turnover,liquidity_days,rolling_days
          s,2020-01-06,100,true,5000000,60,5
      - input: ref('int_candidates')
        format: csv
        rows: |
          strategy_id,effective_date,security_id,failed_rule
          s,2020-01-06,EXACT,
          s,2020-01-06,GAP2,
          s,2020-01-06,GAP3,
          s,2020-01-06,BEFORE,
          s,2020-01-06,FIRST,
          s,2020-01-06,LAST,
          s,2020-01-06,NEW,
          s,2020-01-06,OUT,halted
      - input: ref('int_daily_returns')
        format: sql
        rows: |
          select security_id, day_number, 10e0 as price,
              case when day_number between idle_from and idle_to then 0e0 else volume end as volume
          from (values
              ('EXACT', 1, 5e5, 0, 0), ('GAP2', 1, 1e6, 70, 71), ('GAP3', 1, 1e6, 70, 72),
              ('BEFORE', 1, 1e6, 1, 40), ('FIRST', 1, 1e6, 41, 43), ('LAST', 1, 1e6, 98, 101),
              ('NEW', 50, 1e6, 0, 0), ('OUT', 1, 1e6, 0, 0)
          ) as stocks (security_id, first_day, volume, idle_from, idle_to)
          inner join range(1, 102) as days (day_number) on day_number >= first_day
    expect:
      format: csv
      rows: |
        security_id,lowest_turnover,is_liquid
        EXACT,5000000,false
        GAP2,6000000,true
        GAP3,4000000,false
        BEFORE,10000000,true
        FIRST,4000000,false
        LAST,4000000,false
        NEW,0,false
