models:
  - name: fct_capped_weights
    description: >
      One row per Quality Momentum review and selected stock: its weight before and after capping,
      and the cap that bound it. Weights are fractions, as of the weight date.
    columns:
      - {name: strategy_id, data_type: string, description: Quality Momentum or a variant of it.}
      - {name: effective_date, data_type: date, description: The review takes effect at this close.}
      - {name: security_id, data_type: string, description: The selected stock.}
      - {name: sector, data_type: string, description: Its GICS sector on the reference date.}
      - {name: float_market_cap, data_type: double, description: Its company's float market cap in dollars on the weight date.}
      - {name: uncapped_weight, data_type: double, description: Its share of the selected stocks' float market cap.}
      - {name: weight, data_type: double, description: Its weight after capping.}
      - name: bound_by
        data_type: string
        description: >
          `stock` or `sector`: the cap that last cut the weight or kept excess from it. Null if
          neither did; those stocks keep their uncapped proportions.
      - {name: stock_cap, data_type: double, description: The largest weight allowed to one stock.}
      - {name: universe_sector_weight, data_type: double, description: The sector's weight in the starting universe.}
      - {name: sector_cap, data_type: double, description: The largest weight allowed to the sector.}
      - {name: sector_weight, data_type: double, description: The sector's weight after capping.}
