-- One row per review and stock in its universe.
-- The owner's model is calibrated to be neutral, so ours is too. Within each industry, the forecast
-- is regressed on beta, and the ranks of the residuals are mapped to a bell curve. The best of nine
-- stocks scores ln(8.5 / 0.5) = 2.83, and the worst scores -2.83. Every industry therefore
-- contributes equally to both ends of the ranking, and a stock in a small industry seldom reaches
-- either end.

with deviations as (
    select
        review_id,
        size_rank,
        screens.sector,
        screens.industry,
        forecasts.signal_count,
        forecasts.trained_weeks,
        coalesce(forecasts.score, 0e0) - avg(coalesce(forecasts.score, 0e0)) over peers as forecast,
        {{ steady('screens.beta - avg(screens.beta) over peers') }} as beta
    from {{ ref('int_market_neutral_screens') }} as screens
    left join {{ ref('int_market_neutral_forecasts') }} as forecasts using (review_id, size_rank)
    where screens.failed_rule is null
    window peers as (partition by review_id, screens.sector, screens.industry)
),

residuals as (
    select
        *,
        round(forecast - beta * coalesce(
            sum(forecast * beta) over peers / nullif(sum(beta * beta) over peers, 0), 0e0
        ), 7) as residual
    from deviations
    window peers as (partition by review_id, sector, industry)
),

ranked as (
    select
        *,
        count(*) over (partition by review_id, sector, industry) as peer_count,
        -- Equal residuals share the mean of their ranks.
        (rank() over by_residual + count(*) over by_residual) / 2e0 as peer_rank
    from residuals
    window by_residual as (partition by review_id, sector, industry order by residual)
)

select
    review_id,
    size_rank,
    signal_count,
    trained_weeks,
    round(ln((peer_rank - 5e-1) / (peer_count - peer_rank + 5e-1)), 6) as score
from ranked
