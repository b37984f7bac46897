-- Each sector holds its share of the ranked stocks, rounded down, within minimum and supply.

with supply as (
    select
        strategy_id,
        effective_date,
        sector,
        count(*) as ranked_count
    from {{ ref('int_strataquant_universe') }}
    where sector is not null
    group by strategy_id, effective_date, sector
),

held as (
    select
        strategy_id,
        effective_date,
        sector,
        count(*) as held_count
    from {{ ref('int_strataquant_weights') }}
    group by strategy_id, effective_date, sector
),

compared as (
    select
        strategy_id,
        effective_date,
        sector,
        coalesce(held.held_count, 0) as held_count,
        least(
            coalesce(supply.ranked_count, 0),
            greatest(1, reviews.min_count, floor(reviews.keep_share * supply.ranked_count + 1e-9))
        )::int as due_count
    from supply
    full join held using (strategy_id, effective_date, sector)
    inner join {{ ref('int_strataquant_reviews') }} as reviews using (strategy_id, effective_date)
)

select
    concat(
        'The ', effective_date, ' review of ', strategy_id, ' holds ', held_count, ' stocks in ',
        sector, ' where the rule gives ', due_count, '. Check int_strataquant_selection.'
    ) as message
from compared
where held_count != due_count
