-- One row per definition.
-- Its keys that have one value, typed and with their defaults.

with given as (
    select * from {{ ref('int_definition_rows') }}
),

definitions as (
    select
        strategy_id,
        count(distinct case setting
            when 'universe.securities' then value when 'weight.fixed' then item
        end)::int as named_count,
        {{ joined('value', "setting = 'currencies'") }} as currencies
    from given
    group by strategy_id
),

settings as (
    select
        definitions.*,
        replace(keys.setting, '.', '_') as parameter,
        coalesce(given.value, keys.default_value) as value
    from definitions
    cross join {{ ref('definition_keys') }} as keys
    left join given on definitions.strategy_id = given.strategy_id and keys.setting = given.setting
    where keys.form is null
)

select
    strategy_id,
    named_count,
    currencies,
    {% for type, names in {
        'string': 'name description benchmark policy universe_list universe_share_classes
            score_combine select_per_group_field caps_group_field schedule_reference
            schedule_weights schedule_effective underlying rate',
        'int': 'universe_largest select_count select_enter select_stay select_per_group_max
            volatility_target_days volatility_target_lag',
        'double': 'base_value withholding_rate select_share caps_stock caps_stock_multiple
            caps_group_max caps_large_above caps_large_total decrement decrement_points exposure
            volatility_target_target volatility_target_max_exposure',
    }.items() %}
    {% for name in names.split() %}
    {{ parameter(name, type) }},
    {% endfor %}
    {% endfor %}
    {{ parameter('start', 'date') }}
from settings
group by strategy_id, named_count, currencies
