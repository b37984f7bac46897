models:
  - name: demo_prices
    description: Synthetic closes and volumes, 2015 to 2020, with gaps and a few false rows.
  - name: demo_securities
    description: Synthetic securities and their classification.
  - name: demo_corporate_actions
    description: Synthetic actions of every type, with terms that match the prices.
  - name: demo_shares
    description: Synthetic quarterly share counts and float factors.
  - name: demo_fundamentals
    description: Synthetic quarterly and annual reports from 2012, with gaps and restatements.
  - name: demo_security_metrics
    description: Synthetic estimates, ratings, short interest, borrow costs and credit measures.
  - name: demo_universe_members
    description: A synthetic RUSSELL1000 list with styles, redrawn every July, and one year of SNR1000.
  - name: demo_rates
    description: Synthetic OBFR and three-month bill rates.
  - name: demo_fx_rates
    description: Synthetic Canadian dollars per US dollar.
