-- One row per review of a definition and step that it takes, with the days of its window.
-- Market caps that weigh are of the weights date. Steps that ask the same share a request, but a
-- formula is its review's own. From a month's last trading day, months count back to a month's end.

with steps as (
    select
        *,
        section in ('weight', 'caps', 'neutral') or (
            section in ('measures', 'operations')
            and max(kind = 'formula' and section in ('weight', 'caps'))
                over (partition by rules_id)
        ) as serves_weights
    from {{ ref('int_definition_steps') }}
    where kind <> 'weight'
),

requests as (
    select
        reviews.strategy_id,
        reviews.effective_date,
        steps.*,
        case when steps.is_of_weights_date then reviews.weight_day else reviews.reference_day end
            as on_day
    from {{ ref('int_definition_reviews') }} as reviews
    inner join steps on reviews.rules_id = steps.rules_id
    where steps.serves_weights or not reviews.is_reweight
),

dated as (
    select
        requests.*,
        today.trade_date as on_date,
        {% for edge, prefix in [('start', ''), ('end', 'skip_')] %}
        {% set back = add_months('today.trade_date', '-12 * years_ago - ' ~ prefix ~ 'months') %}
        case
            when month(today.trade_date) <> month(tomorrow.trade_date) then last_day({{ back }})
            else {{ back }}
        end as {{ edge }}_date,
        {% endfor %}
        today.days_in_year
    from requests
    inner join {{ ref('int_trading_days') }} as today on requests.on_day = today.day_number
    left join {{ ref('int_trading_days') }} as tomorrow on requests.on_day + 1 = tomorrow.day_number
),

spanned as (
    select
        dated.*,
        coalesce(starts.day_number, 0) - dated.days as start_day,
        coalesce(ends.day_number, 0) - dated.skip_days as end_day
    from dated
    left join {{ ref('int_calendar') }} as starts on dated.start_date = starts.calendar_date
    left join {{ ref('int_calendar') }} as ends on dated.end_date = ends.calendar_date
)

select
    *,
    (dense_rank() over (
        order by
            on_day, kind, measure, start_day, end_day, years_ago, max_age_days, versus, returns,
            case when kind in ('formula', 'operation') then strategy_id end,
            case when kind in ('formula', 'operation') then effective_date end,
            case when kind = 'operation' then item end
    ))::int as request_id
from spanned
