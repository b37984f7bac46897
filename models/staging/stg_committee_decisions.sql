-- One row per decision.
-- An exclusion with no end lasts for ever.

{{ input_table('committee_decisions') }}
