-- One row per review and sector with a long.
-- A sector with fewer shorts than it should have is flagged `few_shorts_in_sector`. If it has none,
-- its longs are flagged `sector_without_shorts`, and every short is flagged `empty_sector_spread`.

with reviews as (
    select * from {{ ref('int_hedged_dividend_reviews') }}
),

weights as (
    select * from {{ ref('int_hedged_dividend_weights') }}
),

sectors as (
    select
        strategy_id,
        effective_date,
        sector,
        count(*) filter (where side = 'long') as longs,
        count(*) filter (where side = 'short') as shorts
    from weights
    group by strategy_id, effective_date, sector
)

select
    strategy_id,
    effective_date,
    sectors.sector,
    case when sectors.shorts = 0 then 'sector_without_shorts' end as long_flag,
    nullif(
        concat_ws(
            '; ',
            case
                when sectors.shorts between 1 and sectors.longs * reviews.shorts_per_long - 1
                    then 'few_shorts_in_sector'
            end,
            case
                when sectors.shorts > 0
                    and min(sectors.shorts) over (partition by strategy_id, effective_date) = 0
                    then 'empty_sector_spread'
            end
        ),
        ''
    ) as short_flag
from sectors
inner join reviews using (strategy_id, effective_date)
