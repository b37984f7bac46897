seeds:
  - name: strataquant_factors
    description: The eight factors, the style each counts for, and whether it counts again in a tie.
    config:
      column_types: {factor: string, style: string, breaks_ties: boolean}

  - name: strataquant_chains
    description: >
      The fallback chain of each accounting factor. Periods count back from the latest usable one,
      which is 0. The base periods supply the denominator; without them it is the market cap.
    config:
      column_types:
        factor: string
        step: int
        source: string
        period_type: string
        first_period: int
        last_period: int
        first_base_period: int
        last_base_period: int

  - name: strataquant_sectors
    description: >
      GICS sectors mapped to the nine of StrataQuant. The first row whose keyword is empty or
      occurs in the industry's name applies.
    config:
      column_types: {priority: int, gics_sector: string, industry_keyword: string, sector: string}
