-- One row per decision.
-- An exclusion with no end lasts for ever.

with typed as (
    {{ input_table('committee_decisions') }}
)

select * from typed
