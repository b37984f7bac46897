-- One row per index and day with a published level.
-- A row with no level is a gap.

with typed as (
    {{ input_table('official_levels') }}
)

select * from typed
where level is not null
