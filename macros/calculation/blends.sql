{# CTEs, the last called `name`: the levels of the blends one deeper than the pass of `below`, with
   a row for each part. A part's exposure is its weight at the close before. #}
{% macro blend_levels(name, below) -%}
{{ name }}_closes as (
    select
        below.index_id as part_id,
        below.pass,
        below.level,
        below.carried_weight,
        below.day_number as level_day,
        lead(below.day_number, 1, below.day_number + 1) over by_date - 1 as served_day
    from {{ below }} as below
    inner join {{ ref('int_trading_days') }} as days on below.trade_date = days.trade_date
    where below.index_id in (
        select parts.part_id from {{ ref('int_series_parts') }} as parts where parts.weight is not null
    )
    window by_date as (partition by below.index_id order by below.day_number)
),

-- A missing level is carried.
{{ name }}_levels as (
    select *, lag(level) over (partition by part_id order by day_number) as previous_level
    from (
        select *, {{ indexhouse.each_integer('level_day', 'served_day') }} as day_number
        from {{ name }}_closes
    ) as carried
),

-- The versions whose parts all have levels, with the first and last day on which they do.
{{ name }}_versions as (
    select
        blends.index_id,
        blends.depth,
        blends.base_value,
        blends.start_date is not null as has_start,
        rules.rules_id,
        max(spans.first_day) as first_day,
        min(spans.last_day) as last_day,
        case
            when blends.start_date is null and greatest(max(spans.first_day), rules.from_day) < rules.to_day
                then greatest(max(spans.first_day), rules.from_day)
            when blends.start_day >= greatest(max(spans.first_day), rules.from_day)
                and blends.start_day < rules.to_day then blends.start_day
        end as start_day
    from {{ ref('int_overlays') }} as blends
    inner join {{ ref('int_definitions') }} as rules on blends.index_id = rules.strategy_id
    inner join {{ ref('int_series_parts') }} as parts on rules.rules_id = parts.rules_id
    inner join (
        select part_id, pass, min(level_day) as first_day, max(level_day) as last_day
        from {{ name }}_closes
        group by part_id, pass
    ) as spans on parts.part_id = spans.part_id and blends.depth = spans.pass + 1
    where blends.is_blend
    group by
        blends.index_id, blends.depth, blends.base_value, blends.start_date, blends.start_day,
        rules.rules_id, rules.from_day, rules.to_day
    having count(*) = max(parts.part_count)
),

{{ name }}_starts as (
    select * from {{ name }}_versions
    where start_day is not null
    qualify row_number() over (partition by index_id order by start_day) = 1
),

{{ name }}_reviews as (
    select
        *,
        lead(effective_day, 1, {{ indexhouse.never() }}) over (partition by index_id order by effective_day)
            as next_day
    from (
        select
            starts.index_id,
            starts.start_day,
            starts.rules_id,
            starts.start_day as effective_day,
            coalesce(scheduled.weight_day, starts.start_day) as weight_day
        from {{ name }}_starts as starts
        left join {{ ref('int_definition_schedules') }} as scheduled
            on starts.rules_id = scheduled.rules_id and starts.start_day = scheduled.effective_day
            and starts.has_start and not scheduled.is_skipped
        union all
        select starts.index_id, starts.start_day, scheduled.rules_id, scheduled.effective_day, scheduled.weight_day
        from {{ name }}_starts as starts
        inner join {{ ref('int_definition_schedules') }} as scheduled
            on starts.index_id = scheduled.strategy_id and starts.start_day < scheduled.effective_day
        where not scheduled.is_skipped
    ) as reviews
),

-- A weights date before some part's first level moves up to that, or to the start.
{{ name }}_units as (
    select
        reviews.index_id,
        reviews.start_day,
        versions.depth,
        versions.base_value,
        parts.part_id,
        parts.weight / levels.level as units,
        {{ indexhouse.each_integer(
            'reviews.effective_day + (reviews.effective_day > reviews.start_day)::int',
            'least(reviews.next_day, versions.last_day)'
        ) }} as day_number
    from {{ name }}_reviews as reviews
    inner join {{ name }}_versions as versions on reviews.rules_id = versions.rules_id
    inner join {{ ref('int_series_parts') }} as parts on reviews.rules_id = parts.rules_id
    inner join {{ name }}_levels as levels
        on parts.part_id = levels.part_id
        and if(
            reviews.weight_day < versions.first_day,
            greatest(reviews.start_day, versions.first_day), reviews.weight_day
        ) = levels.day_number
    where reviews.effective_day >= versions.first_day and levels.level > 0
        and reviews.effective_day + (reviews.effective_day > reviews.start_day)::int <= versions.last_day
),

{{ name }}_terms as (
    select
        units.*,
        today.trade_date,
        eve.trade_date as previous_date,
        levels.level as underlying_level,
        levels.previous_level as previous_underlying_level,
        levels.level / nullif(levels.previous_level, 0) - 1 as underlying_return,
        if(levels.level_day < levels.day_number, 1e0, levels.carried_weight) as part_carried_weight,
        case when eve.trade_date is not null then units.units * levels.previous_level
            / nullif(sum(units.units * levels.previous_level) over (partition by units.index_id, units.day_number), 0)
        end as exposure,
        row_number() over (partition by units.index_id, units.day_number order by units.part_id) as part_number,
        dense_rank() over (partition by units.index_id order by units.day_number) as place
    from {{ name }}_units as units
    inner join {{ name }}_levels as levels on units.part_id = levels.part_id and units.day_number = levels.day_number
    inner join {{ ref('int_trading_days') }} as today on units.day_number = today.day_number
    left join {{ ref('int_trading_days') }} as eve
        on units.day_number - 1 = eve.day_number and units.day_number > units.start_day
),

-- The first day that it lacks ends it, and so does a level of zero.
{{ name }}_growth as (
    select
        *,
        1 + coalesce(sum(exposure * underlying_return) over of_the_day, 0) as growth,
        coalesce(sum(abs(exposure) * part_carried_weight) over of_the_day, 0) as carried_weight
    from {{ name }}_terms
    where place = day_number - start_day + 1
    window of_the_day as (partition by index_id, day_number)
),

{{ name }} as (
    select {{ indexhouse.padded(
        indexhouse.overlay_terms(),
        [
            'index_id', 'trade_date', 'day_number', 'level', 'carried_weight', 'part_number', 'previous_date',
            'underlying_level', 'previous_underlying_level', 'underlying_return', 'exposure',
        ],
        pass='depth', underlying_id='part_id', calendar_days=indexhouse.days_between('previous_date', 'trade_date'),
        is_rate_carried='false', rate_spread=0, interest=0, borrowing=0, decrement=0, decrement_points=0,
        trading_cost=0, share_left=1
    ) }}
    from (
        select
            *,
            if(growth > 0, base_value, 0e0) * {{ indexhouse.running_product(
                'case when growth > 0 and part_number = 1 then growth end', '(partition by index_id order by day_number)'
            ) }} as level
        from {{ name }}_growth
        qualify day_number <= min(if(growth > 0, {{ indexhouse.never() }}, day_number)) over (partition by index_id)
    ) as alive
)
{%- endmacro %}
