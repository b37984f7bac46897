-- One row per committee decision.
-- What came of it: the portfolio that held the stock, its price, and what took its place.

select * from {{ ref('int_decision_outcomes') }}
