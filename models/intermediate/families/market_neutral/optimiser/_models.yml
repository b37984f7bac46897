models:
  - name: int_market_neutral_halts
    description: The scored stocks that are halted on the reference date only.
  - name: int_market_neutral_cases
    description: A review's parameters, once for each set of its halted stocks that may be constituents.
  - name: int_market_neutral_case_ranks
    description: The scored universe in order. Later steps name a stock by its rank.
  - name: int_market_neutral_plain_passes
    description: The weights of the two ends of the ranking, pass by pass from equal ones.
  - name: int_market_neutral_plain_weights
    description: The first of those weightings that keeps every limit, where one does.
  - name: int_market_neutral_penalties
    description: The penalties on beta that each case tries.
  - name: int_market_neutral_merits
    description: Each stock's strength less a penalty on its beta, for each penalty tried.
  - name: int_market_neutral_industry_pairs
    description: Long/short pairs inside each industry, best first.
  - name: int_market_neutral_trials
    description: Each case's trials, with how many pairs they take inside industries and across sectors.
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
    description: Held and spare pairs of a case that no tilt can make beta-neutral.
  - name: int_market_neutral_swaps
    description: The swaps that make such a case beta-neutral.
  - name: int_market_neutral_pairs
    description: The pairs that each case would hold, and their weights.
  - name: int_market_neutral_case_weights
    description: What each case selects, by the plain picks or else by pairs.
  - name: int_market_neutral_true_cases
    description: The case of each review that agrees with what the review before selected.
