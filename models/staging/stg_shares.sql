-- One row per security and reported count.
-- Counts are as given; the market layer decides which to believe.

with typed as (
    {{ input_table('shares') }}
)

select * from typed
