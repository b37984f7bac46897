-- One row per index, published date and sector that it holds.
-- The long and the short holdings of a sector as shares of the index, and what they net to.

{{ config(materialized='view') }}

select
    index_id,
    trade_date,
    sector,
    coalesce(sum(weight) filter (where side = 'long'), 0) as long_weight,
    coalesce(sum(weight) filter (where side = 'short'), 0) as short_weight,
    sum(weight) as net_weight
from {{ ref('fct_index_weights') }}
group by index_id, trade_date, sector
