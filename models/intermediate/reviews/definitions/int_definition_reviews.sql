-- One row per definition and review from its start on, once the weights date has passed.
-- A start off the schedule is a review of its own. Named securities start when all have a close.
-- A review follows the rules in force on its effective date.
-- An added review takes all three of its dates on the start. The first review always selects
-- afresh, and the build stops if it finds nothing. If the review at the start of named securities
-- holds no stock, the index begins at the first selection that does.

with scheduled as (
    select * from {{ ref('int_definition_schedules') }}
    where not is_skipped
),

all_priced as (
    select
        named.rules_id,
        max(coalesce(listings.first_day, {{ never() }})) as day_number
    from {{ ref('int_named_securities') }} as named
    left join {{ ref('int_listings') }} as listings on named.security_id = listings.security_id
    group by named.rules_id
),

starts as (
    select
        definitions.strategy_id,
        if(definitions.start is null, all_priced.day_number, definitions.start_day) as start_day,
        definitions.start is not null as is_given
    from {{ ref('int_definitions') }} as definitions
    left join all_priced on definitions.rules_id = all_priced.rules_id
    where definitions.kind = 'selection' and {{ is_requested("'rules'") }}
    qualify row_number() over (partition by definitions.strategy_id order by definitions.rules_from)
        = 1
),

reviews as (
    select
        scheduled.strategy_id,
        scheduled.reference_day,
        scheduled.weight_day,
        scheduled.effective_day,
        scheduled.is_reweight,
        scheduled.cause
    from scheduled
    inner join starts on scheduled.strategy_id = starts.strategy_id
    where scheduled.effective_day > coalesce(starts.start_day, 0)
        and (starts.start_day is not null or not starts.is_given)
    union all
    select
        starts.strategy_id,
        coalesce(scheduled.reference_day, starts.start_day) as reference_day,
        coalesce(scheduled.weight_day, starts.start_day) as weight_day,
        starts.start_day as effective_day,
        false as is_reweight,
        coalesce(scheduled.cause, 'start') as cause
    from starts
    left join scheduled
        on starts.strategy_id = scheduled.strategy_id
        and starts.start_day = scheduled.effective_day
        and starts.is_given
),

-- What the shared layers must work out for its reviews.
needs as (
    select
        rules_id,
        concat_ws(
            ' ',
            {{ joined('work', 'work is not null') }},
            max(case when kind = 'report' and years_ago > 3 then 'ten_years' end),
            max(case when measure = 'float_cap' and kind = 'cap' then 'float' end),
            max(case when is_of_weights_date then 'weight_date' end)
        ) as measures
    from {{ ref('int_definition_steps') }}
    group by rules_id
)

select
    reviews.*,
    definitions.rules_id,
    {% for date in ['reference', 'weight', 'effective'] %}
    {{ date }}.trade_date as {{ date }}_date,
    {% endfor %}
    coalesce(needs.measures, '') as measures,
    -- Whichever class is the most liquid by then, weighting again keeps the one that is held.
    definitions.universe_share_classes = 'all' or reviews.is_reweight as keeps_all_classes,
    definitions.named_count = 0 and definitions.universe_largest is null
    and definitions.universe_list is null as takes_all,
    case
        when definitions.named_count > 0 then 'named_securities'
        when definitions.universe_largest is not null then 'largest_companies'
        else coalesce(definitions.universe_list, 'all_securities')
    end as universe_source
from reviews
inner join {{ ref('int_definitions') }} as definitions
    on reviews.strategy_id = definitions.strategy_id
    and reviews.effective_day >= definitions.from_day
    and reviews.effective_day < definitions.to_day
{% for date in ['reference', 'weight', 'effective'] %}
inner join {{ ref('int_trading_days') }} as {{ date }}
    on reviews.{{ date }}_day = {{ date }}.day_number
{% endfor %}
left join needs on definitions.rules_id = needs.rules_id
inner join {{ ref('int_horizon') }} as horizon
    on reviews.reference_day >= horizon.first_day and reviews.weight_day <= horizon.last_day
