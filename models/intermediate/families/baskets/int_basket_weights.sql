-- One row per basket, review and member, once the review's weight date has passed.
-- A leg's weights are rescaled to sum to 1. A member given as shares gets its weight from its price
-- later.

{{ config(materialized='view') }}

select
    legs.portfolio_id,
    legs.effective_date,
    weighing.day_number as weight_day,
    members.security_id,
    members.weight / legs.total_weight as weight,
    members.shares as given_shares
from {{ ref('stg_baskets') }} as members
inner join {{ ref('int_basket_legs') }} as legs
    on members.basket_id = legs.basket_id
    and members.effective_date = legs.filed_date
    and case when members.weight < 0 then 'short' else 'long' end = legs.side
inner join {{ ref('int_calendar') }} as weighing on members.weight_date = weighing.calendar_date
cross join {{ ref('int_horizon') }} as horizon
where coalesce(members.weight, members.shares) <> 0 and legs.weight_day <= horizon.last_day
