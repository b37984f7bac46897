-- One row per strategy, date and scored security.
-- A row with no score is a gap.

with typed as (
    {{ input_table('model_scores') }}
)

select * from typed
where score is not null
