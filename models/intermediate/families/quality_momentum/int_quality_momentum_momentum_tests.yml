unit_tests:
  - name: quality_momentum_weighs_later_days_more
    model: int_quality_momentum_momentum
    description: >
      Four days weigh 1 to 4. RISE gains 10% on the last and FADE on the first: a gain on a share
      p of the weight scores sqrt(p / (1 - p)), with p = 0.4 and 0.1. GAP has no close on day 3,
      so p = 4/7. Days outside the window do not count.
    given:
      - input: ref('int_quality_momentum_reviews')
        format: csv
        rows: |
          reference_date,reference_day,momentum_months
          2020-03-06,14,12
      - input: ref('int_calendar')
        format: csv
        rows: |
          calendar_date,day_number
          2019-03-06,10
      - input: ref('int_daily_returns')
        format: csv
        rows: |
          security_id,day_number,total_return,is_carried
          RISE,10,0.5,false
          RISE,11,0,false
          RISE,12,0,false
          RISE,13,0,false
          RISE,14,0.1,false
          RISE,15,0.5,false
          FADE,11,0.1,false
          FADE,12,0,false
          FADE,13,0,false
          FADE,14,0,false
          GAP,11,0,false
          GAP,12,0,false
          GAP,13,0,true
          GAP,14,0.1,false
          FLAT,12,,false
          FLAT,13,0.01,false
          FLAT,14,0.01,false
    expect:
      format: csv
      rows: |
        security_id,return_share,momentum
        RISE,1,0.816496581
        FADE,1,0.333333333
        GAP,0.75,1.154700538
        FLAT,0.5,
