-- One row per review of a definition and step that names a measure or a field.
-- Market caps that weigh are of the weights date. Steps that ask the same share a request.

with requests as (
    select
        reviews.effective_date,
        steps.*,
        case
            when steps.kind = 'cap' and steps.section in ('weight', 'caps') then reviews.weight_day
            else reviews.reference_day
        end as on_day
    from {{ ref('int_definition_reviews') }} as reviews
    inner join {{ ref('int_definition_steps') }} as steps on reviews.strategy_id = steps.strategy_id
    where steps.kind <> 'weight'
        and (steps.section in ('weight', 'caps') or not reviews.is_reweight)
)

select
    requests.*,
    calendar.trade_date as on_date,
    calendar.days_in_year,
    (dense_rank() over (order by on_day, kind, measure, field, days, skip_days))::int as request_id
from requests
inner join {{ ref('int_trading_days') }} as calendar on requests.on_day = calendar.day_number
