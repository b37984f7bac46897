-- A review with nothing to select would leave the old holdings in place unnoticed.

{{ config(tags=['quality_momentum', 'input']) }}

with selecting as (
    select distinct
        strategy_id,
        effective_date
    from {{ ref('fct_capped_weights') }}
),

reviews as (
    select
        strategy_id,
        effective_date,
        selecting.strategy_id is null as is_empty,
        count(selecting.strategy_id) over (partition by strategy_id order by effective_date) > 0
            as has_started
    from {{ ref('int_quality_momentum_reviews') }}
    left join selecting using (strategy_id, effective_date)
)

select
    concat(
        'The review of ', strategy_id, ' on ', effective_date::string,
        ' finds no stock with a sector, ',
        'a share count and enough prices. Check that securities and prices cover that date.'
    ) as message
from {{ unfixed('reviews') }}
where is_empty and has_started
