models:
  - name: int_market_neutral_ranks
    description: The scored universe in order. Later steps name a stock by its rank.
  - name: int_market_neutral_penalties
    description: The penalties on beta that each review tries.
  - name: int_market_neutral_merits
    description: Each stock's strength less a penalty on its beta, for each penalty tried.
  - name: int_market_neutral_industry_pairs
    description: Long/short pairs inside each industry, best first.
  - name: int_market_neutral_trials
    description: Each review's trials, with how many pairs they take inside industries and across sectors.
  - name: int_market_neutral_offers
    description: The best and worst stocks that each industry has left for pairing with another.
  - name: int_market_neutral_sector_pairs
    description: A trial's pairs that stay inside an industry or a sector.
  - name: int_market_neutral_trial_pairs
    description: All of a trial's pairs. Any weights under the stock cap keep the sector and industry limits.
  - name: int_market_neutral_trial_weights
    description: Two weightings of a trial's pairs, one for merit and one against its net beta.
  - name: int_market_neutral_trial_results
    description: Each trial's tilt and score spread, and which one is chosen.
  - name: int_market_neutral_swap_options
    description: Held and spare pairs of a review that no tilt can make beta-neutral.
  - name: int_market_neutral_swaps
    description: The swaps that make such a review beta-neutral.
  - name: int_market_neutral_pairs
    description: The pairs that each review holds, and their weights.
