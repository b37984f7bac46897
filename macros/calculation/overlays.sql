{# The terms behind an overlay's level, with their types. #}
{% macro overlay_terms() -%}
    {{ return({
        'base_value': 'double', 'underlying_id': 'string', 'previous_date': 'date',
        'calendar_days': 'int', 'volatility': 'double', 'underlying_return': 'double',
        'exposure': 'double', 'rate_id': 'string', 'rate_pct': 'double', 'rate_age': 'bigint',
        'is_rate_carried': 'boolean', 'interest': 'double', 'decrement': 'double',
        'decrement_points': 'double',
    }) }}
{%- endmacro %}


{# CTEs, the last called `name`: the levels of the overlays that rest on those of `below`. #}
{% macro overlay_levels(name, below) -%}
{{ name }}_days as (
    select
        overlays.*,
        below.trade_date,
        below.day_number,
        calendar.days_in_year,
        below.level as underlying_level,
        below.carried_weight as underlying_carried_weight,
        below.level / nullif(lag(below.level) over by_date, 0) - 1 as underlying_return,
        lead(below.trade_date, 1, {{ indexhouse.add_days('below.trade_date', 1) }}) over by_date as next_date,
        row_number() over by_date as place,
        rates.rate_pct,
        rates.from_date as rate_date
    from {{ ref('int_overlays') }} as overlays
    inner join {{ below }} as below on overlays.underlying_id = below.index_id
    inner join {{ ref('int_calendar') }} as calendar on below.trade_date = calendar.calendar_date
    left join {{ ref('int_daily_rates') }} as rates
        on overlays.rate_id = rates.rate_id and below.trade_date = rates.calendar_date
    window by_date as (partition by overlays.index_id order by below.trade_date)
),

-- Each return counts towards the exposure of `days` levels, from `lag` dates later.
{{ name }}_volatilities as (
    select index_id, place, stddev_samp(underlying_return) as deviation
    from (
        select
            index_id,
            underlying_return,
            {{ indexhouse.each_integer('place + target_lag', 'place + target_lag + target_days - 1') }} as place
        from {{ name }}_days
        where target is not null
    ) as spread
    group by index_id, place
),

{{ name }}_started as (
    select *, deviation * sqrt(days_in_year) as volatility from {{ name }}_days
    left join {{ name }}_volatilities using (index_id, place)
    qualify max(
        (target is null or place >= target_days + target_lag)
        and (rate_id is null or rate_pct is not null)
        and underlying_level > 0
        and (start_date is null or (start_date >= trade_date and start_date < next_date))
    ) over (partition by index_id order by place)
),

{{ name }}_terms as (
    select
        *,
        lag(trade_date) over by_date as previous_date,
        {{ indexhouse.days_between('lag(trade_date) over by_date', 'trade_date') }}::int as calendar_days,
        lag(rate_pct) over by_date as previous_rate_pct,
        lag({{ indexhouse.days_between('rate_date', 'trade_date') }}) over by_date as rate_age,
        case
            when lag(place) over by_date is null then null
            when target is null then fixed_exposure
            else least(max_exposure, target / nullif(volatility, 0))
        end as exposure
    from {{ name }}_started
    window by_date as (partition by index_id order by place)
),

{{ name }}_growth as (
    select
        *,
        coalesce(
            1 + exposure * underlying_return + interest - decrement * calendar_days / 365, 1
        ) as growth
    from (
        select
            *,
            coalesce((1 - exposure) * previous_rate_pct / 100 * calendar_days / 360, 0) as interest
        from {{ name }}_terms
    ) as with_interest
),

-- level = previous * growth - points, which with G the product of all growth so far is
-- G * (the base value - the sum of each day's points / that day's G).
{{ name }}_chained as (
    select
        *,
        case when growth <= 0 then 0e0 else greatest(0e0, compounded * (base_value - sum(
            coalesce(decrement_points * calendar_days / 365 / nullif(compounded, 0), 0)
        ) over (partition by index_id order by place))) end as level
    from (
        select
            *,
            {{ indexhouse.running_product(
                'case when growth > 0 then growth end', '(partition by index_id order by place)'
            ) }} as compounded
        from {{ name }}_growth
    ) as with_product
),

{{ name }} as (
    select
        index_id, trade_date, day_number, base_value, underlying_id, previous_date, calendar_days,
        case when exposure is not null then volatility end as volatility,
        underlying_return, exposure, rate_id, previous_rate_pct as rate_pct, rate_age,
        coalesce(rate_age > 0, false) as is_rate_carried, interest, decrement,
        decrement_points, level,
        abs(coalesce(exposure, 1)) * underlying_carried_weight as carried_weight, depth as pass
    from {{ name }}_chained
    qualify coalesce(min(level) over (
        partition by index_id order by place rows between unbounded preceding and 1 preceding
    ), 1) > 0
)
{%- endmacro %}
