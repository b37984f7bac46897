models:
  - name: int_index_anchors
    description: The date, level and exposures from which each published level is measured.
  - name: int_announced_shares
    description: The shares of each announced review, as they stood on each evening before it.
