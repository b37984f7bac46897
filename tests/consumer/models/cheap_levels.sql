-- One row per day.
-- The host reads the package's marts as it would its own models.

select
    trade_date,
    level
from {{ ref('indexhouse', 'fct_index_levels') }}
where index_id = 'CHEAP_PR'
