-- One row per review, stock in its universe and signal for which it has a factor.
-- The seed `market_neutral_signal_factors` lists the factors of each of the 18 signals. A signal is
-- the mean of its scaled factors, z-scored within the sector, limited to `signal_limit` either way,
-- and stored in thousandths. A missing signal counts as neutral. The non-linear learner uses the
-- signal's band, from -2 to 2.

{{ config(meta={'is_scratch': true}) }}

with scales as (
    select
        scales.*,
        signals.signal_number,
        recipes.direction
    from {{ ref('int_market_neutral_factor_scales') }} as scales
    inner join {{ ref('market_neutral_signal_factors') }} as recipes
        on scales.factor = recipes.factor
    inner join {{ ref('market_neutral_signals') }} as signals on recipes.signal = signals.signal
    where scales.high > scales.low
),

scaled as (
    select
        factors.review_id,
        factors.sector,
        factors.size_rank,
        scales.signal_number,
        scales.direction * (greatest(scales.low, least(scales.high, factors.value)) - scales.middle)
        / (scales.high - scales.low) as position
    from {{ ref('int_market_neutral_factors') }} as factors
    inner join scales on factors.review_id = scales.review_id and factors.factor = scales.factor
),

composites as (
    select
        review_id,
        sector,
        size_rank,
        signal_number,
        round(sum({{ in_units('position', '1e-4') }})::double / count(*))::bigint as composite
    from scaled
    group by review_id, sector, size_rank, signal_number
),

sectors as (
    select
        review_id,
        sector,
        signal_number,
        sum(composite)::double / count(*) as mean,
        sqrt((count(*) * sum(composite * composite) - sum(composite) * sum(composite))::double)
        / count(*) as deviation
    from composites
    group by review_id, sector, signal_number
),

scored as (
    select
        composites.*,
        reviews.band_width,
        greatest(-reviews.signal_limit, least(
            reviews.signal_limit,
            coalesce((composites.composite - sectors.mean) / nullif(sectors.deviation, 0), 0e0)
        )) as z_score
    from composites
    inner join sectors
        on composites.review_id = sectors.review_id
        and composites.sector = sectors.sector
        and composites.signal_number = sectors.signal_number
    inner join {{ ref('int_market_neutral_reviews') }} as reviews
        on composites.review_id = reviews.review_id
)

select
    review_id,
    size_rank,
    signal_number,
    {{ in_units('z_score', '1e-3') }}::int as value,
    greatest(-2, least(2, {{ in_units('z_score', 'band_width') }}))::int as band
from scored
