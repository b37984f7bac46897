-- One row per strategy, parameter and interval in which it has one value.
-- A strategy's own override wins over one of its family, which wins over the rulebook's number.

with family_defaults as (
    {{ union_families('{}_parameters', {
        'parameter': 'string', 'valid_from': 'date', 'value': 'string', 'type': 'string',
        'minimum': 'double', 'maximum': 'double', 'choices': 'string', 'description': 'string',
    }, with_rules=false) }}
),

defaults as (
    select
        given.family,
        given.parameter,
        given.valid_from,
        given.value,
        defined.type,
        defined.minimum,
        defined.maximum,
        defined.choices,
        defined.description,
        defined.can_be_dated
    from {{ ref('strategy_parameters') }} as given
    inner join {{ ref('strategy_parameters') }} as defined
        on given.parameter = defined.parameter and defined.type is not null
    union all
    select
        *,
        true as can_be_dated
    from family_defaults
),

strategies as (
    select
        strategy_id,
        family
    from {{ ref('int_strategies') }}
    union all
    select
        'market' as strategy_id,
        'market' as family
),

layers as (
    select
        strategies.*,
        defaults.parameter,
        defaults.valid_from,
        defaults.value,
        0 as precedence
    from strategies
    inner join defaults on strategies.family = defaults.family
    union all
    select
        strategies.*,
        overrides.parameter,
        overrides.valid_from,
        overrides.value,
        1 + (overrides.strategy_id = strategies.strategy_id)::int as precedence
    from strategies
    inner join {{ ref('stg_strategy_overrides') }} as overrides
        on overrides.strategy_id in (strategies.strategy_id, strategies.family)
),

in_force as (
    select * from layers
    qualify precedence = max(precedence)
            over (partition by strategy_id, parameter order by valid_from)
)

select
    in_force.strategy_id,
    in_force.family,
    in_force.parameter,
    in_force.valid_from,
    lead(in_force.valid_from, 1, date '9999-12-31') over (
        partition by in_force.strategy_id, in_force.parameter order by in_force.valid_from
    ) as valid_to,
    -- Spreadsheets write 50 as 50.0, which Spark will not read as an integer.
    case
        when defaults.type = 'integer' then regexp_replace(in_force.value, '[.]0*$', '')
        else nullif(in_force.value, '')
    end as value,
    in_force.precedence > 0 as is_overridden,
    defaults.value as default_value,
    defaults.type,
    defaults.minimum,
    defaults.maximum,
    defaults.choices,
    defaults.can_be_dated,
    defaults.description
from in_force
inner join defaults
    on in_force.family = defaults.family
    and in_force.parameter = defaults.parameter
    and defaults.valid_from = date '1900-01-01'
