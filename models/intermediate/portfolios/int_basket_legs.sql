-- One row per basket, review and leg. A basket that is ever short has two legs at every review.
-- Beside a short, weights are shares of the index: fractions, or percent if they sum to over 10.

{{ config(materialized='view') }}

with reviews as (
    select
        *,
        max(short_weight > 0) over (partition by basket_id) as has_two_legs,
        case when {{ steady('coalesce(long_weight, short_weight)') }} > 10 then 1e2 else 1e0 end
            as whole
    from {{ ref('int_basket_reviews') }}
)

select
    reviews.basket_id || case when reviews.has_two_legs then '_' || legs.side else '' end
        as portfolio_id,
    reviews.basket_id,
    legs.side,
    reviews.filed_date,
    reviews.effective_date,
    reviews.last_weight_day as weight_day,
    case when legs.side = 'long' then reviews.long_weight else -reviews.short_weight end
        as total_weight,
    case
        when legs.side = 'short' then 0e0 - reviews.short_weight / reviews.whole
        when reviews.short_weight > 0 then coalesce(reviews.long_weight, 0) / reviews.whole
        else 1e0
    end as exposure
from reviews
cross join (values ('long'), ('short')) as legs (side)
where reviews.has_two_legs or legs.side = 'long'
