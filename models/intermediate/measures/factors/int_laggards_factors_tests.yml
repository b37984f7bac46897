unit_tests:
  - name: laggards_factors_follow_their_formulas
    description: >
      A stands at 50 after adjustment, up from 40. Its last 36 month ends span 20 to 120 and its
      last 12 span 30 to 50; the 37th and the end of this month do not count. HIGH is above all its
      month ends, YOUNG has 23 of them and STILL never moves. BARE has no inputs.
    model: int_laggards_factors
    given:
      - input: ref('int_factor_inputs')
        rows:
          - {security_id: A, reference_date: 2020-05-13, price: 25, price_factor: 2}
          - {security_id: HIGH, reference_date: 2020-05-13, price: 60, price_factor: 1}
          - {security_id: YOUNG, reference_date: 2020-05-13, price: 60, price_factor: 1}
          - {security_id: STILL, reference_date: 2020-05-13, price: 40, price_factor: 1}
          - {security_id: BARE, reference_date: 2020-05-13}
      - input: ref('int_trailing_returns')
        rows:
          - {security_id: A, reference_date: 2020-05-13, price_return_3m: 0.25}
          - {security_id: HIGH, reference_date: 2020-05-13, price_return_3m: 0.5}
          - {security_id: STILL, reference_date: 2020-05-13, price_return_3m: 0}
      - input: ref('int_month_end_prices')
        format: sql
        rows: |
          with digits as (select * from (values (0), (1), (2), (3), (4), (5), (6)) as t (n)),
          months as (select 7 * a.n + b.n as back from digits as a cross join digits as b)
          select
              security_id,
              12 * 2020 + 5 - back as month_number,
              case
                  when security_id != 'A' then 40e0
                  when back in (0, 37) then 999e0
                  when back = 36 then 120e0
                  when back = 13 then 20e0
                  when back = 12 then 30e0
                  else 40e0
              end as adjusted_price
          from months
          cross join (values ('A', 48), ('HIGH', 24), ('YOUNG', 23), ('STILL', 48)) as t (security_id, age)
          where back <= age
    expect:
      rows:
        - &missing
          {security_id: BARE, range_position: null, price_to_midrange: null,
           range_position_change: null}
        - {security_id: A, range_position: 0.3, price_to_midrange: 0.25,
           range_position_change: 0.1}
        - {<<: *missing, security_id: HIGH, range_position: 1, price_to_midrange: 0.2,
           range_position_change: 1}
        - {<<: *missing, security_id: YOUNG, price_to_midrange: 0.2}
        - {<<: *missing, security_id: STILL, price_to_midrange: 0}
