-- One row per review and factor that a signal uses.
-- Ratios have extreme outliers, so each factor is centred on its median across the universe, and is
-- winsorised at the lowest and the highest sixteenth of its values.

with used as (
    select
        factor,
        (row_number() over (order by factor))::int as factor_number
    from {{ ref('market_neutral_signal_factors') }}
    group by factor
),

-- DuckDB's percentiles cannot spill, and crawl when memory is short. Numbers sort the fastest.
ranked as (
    select
        factors.review_id,
        used.factor_number,
        factors.value,
        cume_dist() over (
            partition by factors.review_id, used.factor_number order by factors.value
        ) as share_up_to
    from {{ ref('int_market_neutral_factors') }} as factors
    inner join used on factors.factor = used.factor
),

scales as (
    select
        review_id,
        factor_number,
        min(value) filter (where share_up_to >= 625e-4) as low,
        min(value) filter (where share_up_to >= 5e-1) as middle,
        min(value) filter (where share_up_to >= 9375e-4) as high
    from ranked
    group by review_id, factor_number
)

select
    scales.review_id,
    used.factor,
    scales.low,
    scales.middle,
    scales.high
from scales
inner join used on scales.factor_number = used.factor_number
