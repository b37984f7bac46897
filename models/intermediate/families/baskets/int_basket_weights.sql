-- One row per basket, review and member, once the review's weight date has passed.
-- Weights are rescaled to sum to 1. A member given as shares gets its weight from its price later.

{{ config(materialized='view') }}

select
    members.basket_id as portfolio_id,
    reviews.effective_date,
    weighing.day_number as weight_day,
    members.security_id,
    members.weight / reviews.total_weight as weight,
    members.shares as given_shares
from {{ ref('stg_baskets') }} as members
inner join {{ ref('int_basket_reviews') }} as reviews
    on members.basket_id = reviews.basket_id and members.effective_date = reviews.filed_date
inner join {{ ref('int_calendar') }} as weighing on members.weight_date = weighing.calendar_date
cross join {{ ref('int_horizon') }} as horizon
where coalesce(members.weight, members.shares) > 0 and reviews.last_weight_day <= horizon.last_day
