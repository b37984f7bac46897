-- One row per index and published date.
-- The drawdown is the fall from the highest level so far.

{{ config(materialized='view') }}

select
    index_id,
    trade_date,
    level,
    level / nullif(max(level) over (partition by index_id order by trade_date), 0) - 1 as drawdown
from {{ ref('fct_index_levels') }}
