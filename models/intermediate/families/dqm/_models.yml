models:
  - name: int_dqm_reviews
    description: The parameters of each DQM review and the source of its scores.
  - name: int_dqm_universe
    description: Each candidate against the screens and the cut to the largest companies.
  - name: int_dqm_factor_scores
    description: The signed z-score of each factor within its sector.
  - name: int_dqm_group_scores
    description: The score and the weight of each factor group for each stock.
  - name: int_dqm_scores
    description: The score of each stock in the universe, from the open stand-in or from model_scores.
  - name: int_dqm_ranks
    description: The universe in order of score, and the cut to the best.
  - name: int_dqm_weights
    description: What DQM holds after each review.
  - name: int_dqm_audit
    description: Each candidate with the first rule that excluded it, its score, rank and flags.
  - name: int_dqm_steps
    description: The value and threshold of each step that a candidate reached.
