-- One row per index and portfolio that it holds.
-- An index holds the portfolios of its strategy and segment.

select
    indices.index_id,
    portfolios.portfolio_id,
    indices.portfolio_return_type as return_type,
    portfolios.side,
    portfolios.exposure,
    count(*) over (partition by indices.index_id) > 1 as is_combined
from {{ ref('int_indices') }} as indices
inner join {{ ref('int_portfolios') }} as portfolios
    on indices.strategy_id = portfolios.strategy_id and indices.segment = portfolios.segment
