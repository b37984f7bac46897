models:
  - name: int_explained_selections
    description: >-
      One row per review and candidate of every rulebook. The verdict in words: those of the failed
      rule, and the committee's own where it decided.
  - name: int_rulebook_weights
    description: >-
      One row per portfolio, review and stock that a rulebook selects. A portfolio starts at its
      first review with enough candidates, together with its other leg.
  - name: int_selection_counts
    description: >-
      One row per review of a rulebook. A review is short of its target when one of its portfolios
      holds fewer names than the rule asks. Its coverage is the selected stocks' share of the data
      that their scores call for, by weight.
  - name: int_selections
    description: >-
      One row per review and candidate of every rulebook. The family's verdict, with the words of
      its rule and the fallbacks that the shared layer used.
  - name: int_selection_rules
    description: >-
      One row per strategy and selection step. The shared steps come before each family's own. A
      definition adds its screens and measures.
