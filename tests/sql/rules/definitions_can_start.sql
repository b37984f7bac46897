-- A definition with a `start` has stocks to hold on it, once that day has come.

{{ config(tags=['input', 'rules']) }}

select
    given.place || given.strategy_id || ' has no stocks to hold on its start, '
    || given.value || '. '
    || coalesce(
        obstacles.obstacle,
        'The prices start on ' || horizon.first_date::string
        || ', and the reference date of the first review must not be before that.'
        || ' Add earlier prices.'
    ) || ' Or give a later start, or remove start.' as message
from {{ ref('int_definition_rows') }} as given
cross join {{ ref('int_horizon') }} as horizon
inner join {{ ref('int_definitions') }} as definitions
    on given.rules_id = definitions.rules_id
left join {{ ref('int_trading_days') }} as days on definitions.start_day = days.day_number
left join {{ ref('int_rules_reviews') }} as reviews
    on given.strategy_id = reviews.strategy_id and days.trade_date = reviews.effective_date
left join {{ ref('int_rules_obstacles') }} as obstacles
    on given.strategy_id = obstacles.strategy_id and days.trade_date = obstacles.effective_date
where
    given.setting = 'start' and definitions.kind = 'selection' and definitions.is_current
    and {{ is_requested("'rules'") }}
    and definitions.start <= horizon.last_date
    and (reviews.strategy_id is null or obstacles.strategy_id is not null)
    and not coalesce(reviews.is_fixed, false)
