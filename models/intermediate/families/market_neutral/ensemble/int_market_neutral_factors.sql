-- One row per review, stock in its universe and factor that it has.
-- The stocks are joined first, as the planner takes the long form for far smaller than it is.

{{ config(materialized='view') }}

with joined as (
    select
        members.review_id,
        members.sector,
        members.size_rank,
        factors.*
    from {{ ref('int_factor_values') }} as factors
    inner join {{ ref('int_market_neutral_members') }} as members
        on factors.reference_date = members.reference_date
        and factors.security_id = members.security_id
)

select
    review_id,
    sector,
    size_rank,
    factor,
    value
from joined {{ unpivot_factors() }}
