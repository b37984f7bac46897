{# The columns of int_overlay_levels, with their types. #}
{% macro overlay_terms() -%}
    {{ return({
        'index_id': 'string', 'trade_date': 'date', 'day_number': 'int', 'level': 'double',
        'carried_weight': 'double', 'part_number': 'int', 'pass': 'int', 'underlying_id': 'string',
        'previous_date': 'date', 'calendar_days': 'int', 'underlying_level': 'double',
        'previous_underlying_level': 'double', 'underlying_return': 'double',
        'volatility': 'double', 'exposure': 'double', 'rate_id': 'string', 'rate_pct': 'double',
        'rate_age': 'bigint', 'rate_spread': 'double', 'interest': 'double',
        'borrow_rate_id': 'string', 'borrow_rate_pct': 'double', 'borrow_rate_age': 'bigint',
        'borrowing': 'double', 'is_rate_carried': 'boolean', 'decrement': 'double',
        'decrement_points': 'double', 'trading_cost': 'double', 'turnover': 'double',
        'share_left': 'double',
    }) }}
{%- endmacro %}


{# CTEs, the last called `name`: the levels of the overlays one deeper than the pass of `below`. #}
{% macro overlay_levels(name, below) -%}
{{ name }}_days as (
    select
        overlays.index_id,
        overlays.underlying_id,
        overlays.start_date,
        overlays.base_value,
        overlays.depth,
        below.trade_date,
        below.day_number,
        below.level as underlying_level,
        below.carried_weight as underlying_carried_weight,
        lag(below.level) over by_date as previous_underlying_level,
        below.level / nullif(lag(below.level) over by_date, 0) - 1 as underlying_return,
        lead(below.trade_date, 1, {{ indexhouse.add_days('below.trade_date', 1) }}) over by_date as next_date,
        row_number() over by_date as place
    from {{ ref('int_overlays') }} as overlays
    inner join {{ below }} as below
        on overlays.underlying_id = below.index_id and overlays.depth = below.pass + 1
    window by_date as (partition by overlays.index_id order by below.trade_date)
),

-- Each return counts towards the exposure of `days` levels, from `lag` dates later.
{{ name }}_deviations as (
    select rules_id, place, max(deviation) as deviation
    from (
        select
            rules_id,
            place + lag + age as place,
            if(
                is_about_mean, stddev_samp(x),
                sqrt(sum(power(decay, age) * x * x) / sum(power(decay, age)))
            ) as deviation
        from (
            select
                windows.*,
                days.place,
                if(windows.is_log, ln(nullif(1 + days.underlying_return, 0)), days.underlying_return) as x,
                {{ indexhouse.each_integer(0, 'windows.days - 1') }} as age
            from {{ name }}_days as days
            inner join {{ ref('int_volatility_windows') }} as windows on days.index_id = windows.index_id
        ) as spread
        group by rules_id, place + lag + age, days, decay, is_about_mean
    ) as estimates
    group by rules_id, place
),

-- What the next level needs of this date, by the rules in force for that level.
{{ name }}_eves as (
    select
        days.*,
        rules.rules_id as next_rules_id,
        rates.rate_pct as next_rate_pct,
        {{ indexhouse.days_between('rates.from_date', 'days.trade_date') }} as next_rate_age,
        coalesce(100 * try_cast(rules.borrow_rate as double), borrow.rate_pct) as next_borrow_rate_pct,
        {{ indexhouse.days_between('borrow.from_date', 'days.trade_date') }} as next_borrow_rate_age,
        days.place >= coalesce(windows.returns_needed, 0)
        and (rules.rate is null or rates.rate_pct is not null)
        and (rules.borrow_rate is null or coalesce(try_cast(rules.borrow_rate as double), borrow.rate_pct) is not null)
            as is_ready
    from {{ name }}_days as days
    inner join {{ ref('int_definitions') }} as rules
        on days.index_id = rules.strategy_id
        and days.next_date >= rules.rules_from and days.next_date < rules.rules_to
    left join (
        select rules_id, max(days + lag) as returns_needed
        from {{ ref('int_volatility_windows') }}
        group by rules_id
    ) as windows on rules.rules_id = windows.rules_id
    left join {{ ref('int_daily_rates') }} as rates
        on rules.rate = rates.rate_id and days.trade_date = rates.calendar_date
    left join {{ ref('int_daily_rates') }} as borrow
        on rules.borrow_rate = borrow.rate_id and days.trade_date = borrow.calendar_date
),

{{ name }}_started as (
    select
        *,
        lag(trade_date) over by_date as previous_date,
        {{ indexhouse.days_between('lag(trade_date) over by_date', 'trade_date') }}::int as calendar_days,
        {%- for term in ['rules_id', 'rate_pct', 'rate_age', 'borrow_rate_pct', 'borrow_rate_age'] %}
        lag(next_{{ term }}) over by_date as {{ term }},
        {%- endfor %}
        coalesce(min(is_ready) over (
            partition by index_id order by place rows between unbounded preceding and 1 preceding
        ), true) as is_known
    from (
        select * from {{ name }}_eves
        qualify max(
            is_ready and underlying_level > 0
            and (start_date is null or (start_date >= trade_date and start_date < next_date))
        ) over (partition by index_id order by place)
    ) as since_start
    window by_date as (partition by index_id order by place)
),

{{ name }}_terms as (
    select
        days.*,
        deviations.deviation * sqrt(calendar.days_in_year) as volatility,
        case
            when rules.volatility_target_target is null then rules.exposure
            else least(
                rules.volatility_target_max_exposure,
                rules.volatility_target_target / nullif(deviations.deviation * sqrt(calendar.days_in_year), 0)
            )
        end as exposure,
        rules.rate as rate_id,
        rules.rate_spread,
        case when days.borrow_rate_age is not null then rules.borrow_rate end as borrow_rate_id,
        rules.decrement,
        rules.decrement_points,
        rules.trading_cost,
        case when rules.trading_cost > 0 then turnovers.turnover end as turnover,
        1 - coalesce(rules.trading_cost * 2 * turnovers.turnover, 0) as share_left
    from {{ name }}_started as days
    inner join {{ ref('int_calendar') }} as calendar on days.trade_date = calendar.calendar_date
    left join {{ ref('int_definitions') }} as rules on days.rules_id = rules.rules_id
    left join {{ name }}_deviations as deviations
        on days.rules_id = deviations.rules_id and days.place = deviations.place
    left join {{ ref('int_turnovers') }} as turnovers
        on days.underlying_id = turnovers.index_id and days.trade_date = turnovers.effective_date
    where days.is_known
),

{{ name }}_growth as (
    select
        *,
        greatest(0e0, share_left) * coalesce(
            1 + exposure * underlying_return + interest - borrowing - decrement * calendar_days / 365, 1
        ) as growth
    from (
        select
            *,
            coalesce((1 - exposure) * (coalesce(rate_pct, 0) / 100 + rate_spread) * calendar_days / 360, 0)
                as interest,
            coalesce(greatest(0e0, -exposure) * borrow_rate_pct / 100 * calendar_days / 360, 0) as borrowing
        from {{ name }}_terms
    ) as with_interest
),

-- level = previous * growth - points, which with G the product of all growth so far is
-- G * (the base value - the sum of each day's points / that day's G).
{{ name }}_chained as (
    select
        *,
        case when growth <= 0 then 0e0 else greatest(0e0, compounded * (base_value - sum(
            coalesce(share_left * decrement_points * calendar_days / 365 / nullif(compounded, 0), 0)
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
    select {{ indexhouse.padded(
        indexhouse.overlay_terms(), indexhouse.overlay_terms(), part_number=1, pass='depth',
        carried_weight='(abs(coalesce(exposure, 1)) * underlying_carried_weight)',
        is_rate_carried='(coalesce(rate_age > 0, false) or coalesce(borrow_rate_age > 0 and exposure < 0, false))'
    ) }}
    from (
        select * from {{ name }}_chained
        qualify coalesce(min(level) over (
            partition by index_id order by place rows between unbounded preceding and 1 preceding
        ), 1) > 0
    ) as alive
)
{%- endmacro %}
