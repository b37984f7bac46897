-- One row per portfolio, review and selected stock.
-- Rulebook section 5.3. The stocks of a quintile share its weight equally, and no cap applies.

with selection as (
    select * from {{ ref('int_strataquant_selection') }}
),

quintiles as (
    select * from {{ ref('int_strataquant_quintiles') }}
)

select
    selection.portfolio_id,
    selection.strategy_id,
    selection.effective_date,
    selection.security_id,
    'long' as side,
    selection.sector,
    selection.industry,
    quintiles.quintile,
    quintiles.quintile_weight / nullif(quintiles.stock_count, 0) as weight,
    selection.candidate_count,
    selection.target_count
from selection
inner join quintiles
    on selection.portfolio_id = quintiles.portfolio_id
    and selection.effective_date = quintiles.effective_date
    and selection.sector_rank between quintiles.first_rank and quintiles.last_rank
