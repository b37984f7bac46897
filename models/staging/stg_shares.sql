-- One row per security and reported count.
-- Counts are as given; the market layer decides which to believe.

{{ input_table('shares') }}
