seeds:
  - name: hedged_dividend_sectors
    description: The eleven GICS sectors folded into the ten of Hedged Dividend.
    config:
      column_types: {gics_sector: string, sector: string}
