-- A leg's return is measured from its level, so an index cannot go on once a leg's is zero.

{{ config(tags='input') }}

select distinct
    'The leg ' || legs.portfolio_id || ' is worth nothing on ' || legs.trade_date::string
    || ', so its index cannot continue. In corporate_actions, give its last stock an exit price'
    || ' above zero, such as 0.0001.' as message
from {{ ref('int_leg_returns') }} as legs
inner join {{ ref('int_combined_levels') }} as combined
    on legs.index_id = combined.index_id and legs.day_number = combined.day_number
inner join {{ ref('int_horizon') }} as horizon on legs.day_number < horizon.last_day
where legs.leg_return = -1 and combined.level > 0
