-- Users name baskets, definitions and variants, so two could claim one id.

{{ config(tags='input') }}

with claims as (
    select portfolio_id as id from {{ ref('int_portfolios') }}
    group by portfolio_id
    having count(*) > 1
    union distinct
    select strategy_id as id from {{ ref('int_indices') }}
    group by strategy_id
    having count(distinct family) > 1
    union distinct
    select index_id as id from {{ ref('int_indices') }}
    group by index_id
    having count(*) > 1
)

select
    'Two baskets, definitions or variants produce the same id, ' || id || '. Rename one of them.'
        as message
from claims
