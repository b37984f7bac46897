-- One row per review, stock of its universe with a sector, and factor that the stock has.
-- Each value becomes a z-score among the universe's stocks in the same GICS sector, using the
-- population standard deviation. The z-score is limited to 3 either way, and its sign is set so
-- that higher is better. The seed `dqm_factors` gives each factor's group and direction. The
-- rulebook says that the factors of a group are positively correlated, and we chose the directions
-- accordingly. Where it gives only a phrase, we read market cap against price change as net share
-- issuance, the history of a figure as its mean change over three years, and a laggard as a stock
-- that is low in its price range and has been falling within it.

-- The stocks are joined first, as the planner takes the long form for far smaller than it is.
-- The stocks are joined before unpivoting, since the planner underestimates the unpivoted rows.
with stocks as (
    select
        universe.strategy_id,
        universe.effective_date,
        universe.sector,
        reviews.z_score_limit,
        factors.*
    from {{ ref('int_dqm_universe') }} as universe
    inner join {{ ref('int_dqm_reviews') }} as reviews
        on universe.strategy_id = reviews.strategy_id
        and universe.effective_date = reviews.effective_date
    inner join {{ ref('int_factor_values') }} as factors
        on universe.reference_date = factors.reference_date
        and universe.security_id = factors.security_id
    where universe.failed_rule is null and universe.sector is not null
),

observed as (
    select * from stocks {{ unpivot_factors() }}
)

select
    strategy_id,
    effective_date,
    security_id,
    sector,
    factor,
    factor_group,
    value,
    direction * {{ z_score(
        'value', 'strategy_id, effective_date, sector, factor', 'z_score_limit'
    ) }} as factor_score
from observed
inner join {{ ref('dqm_factors') }} using (factor)
