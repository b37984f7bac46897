-- One row per index and portfolio that it holds.

{{ config(materialized='view') }}

select
    index_id,
    portfolio_id,
    return_type,
    side,
    exposure
from {{ ref('int_index_components') }}
