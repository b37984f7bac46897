-- One row per index and date with an official level, or on the synthetic market a golden one.
-- Goldens cover every month end, so there a level without a golden is an extra one.

{{ config(materialized='view') }}

with levels as (
    select * from {{ ref('fct_index_levels') }}
),

horizon as (
    select * from {{ ref('int_horizon') }}
),

official as (
    select
        index_id,
        trade_date,
        level
    from {{ ref('golden_levels' if target.name == 'demo' else 'stg_official_levels') }}
),

expected as (
    select official.* from official
    {% if target.name == 'demo' %}
    inner join horizon on official.trade_date <= horizon.last_date
    {% endif %}
    where official.level is not null and official.index_id not in (
            select indices.index_id from {{ ref('int_indices') }} as indices
            inner join {{ ref('int_families') }} as families on indices.family = families.family
            where not families.is_requested
        )
    {% if target.name == 'demo' %}
    union all
    select
        month_ends.index_id,
        month_ends.trade_date,
        null::double as level
    from (
        select
            levels.index_id,
            max(levels.trade_date) as trade_date
        from levels
        inner join horizon on last_day(levels.trade_date) <= horizon.last_date
        where levels.index_id not in (
                select indices.index_id from {{ ref('int_indices') }} as indices
                where indices.family = 'rules'
            )
        group by levels.index_id, last_day(levels.trade_date)
    ) as month_ends
    left join official
        on month_ends.index_id = official.index_id
        and month_ends.trade_date <= official.trade_date
        and last_day(month_ends.trade_date) = last_day(official.trade_date)
    where official.index_id is null
    {% endif %}
)

select
    expected.index_id,
    expected.trade_date,
    levels.level,
    expected.level as official_level,
    case
        when levels.level = expected.level then 0
        else 1e4
            * (levels.level - expected.level)
            / coalesce(nullif(expected.level, 0), levels.level)
    end as difference_bp,
    case
        when levels.level is null then 'missing'
        when expected.level is null then 'extra'
        else 'compared'
    end as status,
    '{{ 'golden' if target.name == 'demo' else 'official_levels' }}' as source
from expected
left join levels on expected.index_id = levels.index_id and expected.trade_date = levels.trade_date
