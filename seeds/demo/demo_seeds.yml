seeds:
  - name: demo_cohorts
    description: >
      The kinds of synthetic security, each a range of numbers. A security's number less
      `related_offset` is its issuer, parent or acquirer. The exchange `ANY` is NYSE or NASDAQ.
    config:
      enabled: &on_demo "{{ target.name == 'demo' }}"
      schema: demo
      column_types:
        cohort: string
        first_number: int
        last_number: int
        related_offset: int
        security_type: string
        domicile: string
        exchange: string
        accounting_standard: string
        min_cap_bn: double
        max_cap_bn: double
        typical_price: double
        traded_pct: double
        missing_pct: double
        min_float: double
        risk: double

  - name: demo_industries
    description: The synthetic industries, with the figures that their companies vary around.
    config:
      enabled: *on_demo
      schema: demo
      column_types:
        industry_number: int
        sector_number: int
        sector: string
        industry: string
        is_reit: boolean
        is_mlp: boolean
        is_biotech: boolean
        beta: double
        risk: double
        yield_pct: double
        payer_share: double
        margin_pct: double
        sales_to_cap: double

  - name: demo_odd_actions
    description: Synthetic actions that move no price, being false, tiny, worthless or yet to come.
    config:
      enabled: *on_demo
      schema: demo
      column_types:
        security_number: int
        ex_date: date
        action_type: string
        share_of_price: double
        ratio: double
        purpose: string
