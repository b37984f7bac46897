unit_tests:
  - name: strataquant_quintiles_of_41_and_37
    description: >
      41 names split 8, 8, 8, 8, 9 and 37 names split 7, 7, 8, 7, 8. The weights are fifteenths.
    model: int_strataquant_quintiles
    given:
      - input: ref('int_strataquant_selection')
        format: sql
        rows: |
          select portfolio_id, 's' as strategy_id, date '2020-01-06' as effective_date,
              sector_rank, kept_count, sector_rank <= kept_count as is_selected
          from (values ('EN', 41), ('UT', 37)) as portfolios (portfolio_id, kept_count)
          cross join range(1, 56) as ranks (sector_rank)
      - input: ref('int_review_parameters')
        format: csv
        rows: |
          strategy_id,effective_date,parameter,value
          s,2020-01-06,weight.quintile_1,5
          s,2020-01-06,weight.quintile_2,4
          s,2020-01-06,weight.quintile_3,3
          s,2020-01-06,weight.quintile_4,2
          s,2020-01-06,weight.quintile_5,1
    expect:
      format: csv
      rows: |
        portfolio_id,quintile,last_rank,stock_count,quintile_weight
        EN,1,8,8,3.3333333333333331e-01
        EN,2,16,8,2.6666666666666666e-01
        EN,3,24,8,2.0000000000000001e-01
        EN,4,32,8,1.3333333333333333e-01
        EN,5,41,9,6.6666666666666666e-02
        UT,1,7,7,3.3333333333333331e-01
        UT,2,14,7,2.6666666666666666e-01
        UT,3,22,8,2.0000000000000001e-01
        UT,4,29,7,1.3333333333333333e-01
        UT,5,37,8,6.6666666666666666e-02

  - name: strataquant_few_names_rescale
    description: >
      One name is in quintile 5 and holds everything. Two are in quintiles 3 and 5, so hold 3 to
      1. Four fill quintiles 2 to 5.
    model: int_strataquant_quintiles
    given:
      - input: ref('int_strataquant_selection')
        format: sql
        rows: |
          select portfolio_id, 's' as strategy_id, date '2020-01-06' as effective_date,
              sector_rank, kept_count, sector_rank <= kept_count as is_selected
          from (values ('EN', 1), ('UT', 2), ('MT', 4)) as portfolios (portfolio_id, kept_count)
          cross join range(1, 56) as ranks (sector_rank)
      - input: ref('int_review_parameters')
        format: csv
        rows: |
          strategy_id,effective_date,parameter,value
          s,2020-01-06,weight.quintile_1,5
          s,2020-01-06,weight.quintile_2,4
          s,2020-01-06,weight.quintile_3,3
          s,2020-01-06,weight.quintile_4,2
          s,2020-01-06,weight.quintile_5,1
    expect:
      format: csv
      rows: |
        portfolio_id,quintile,quintile_weight
        EN,5,1
        UT,3,0.75
        UT,5,0.25
        MT,2,0.4
        MT,3,0.3
        MT,4,0.2
        MT,5,0.1
