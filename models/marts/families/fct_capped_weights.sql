-- One row per review with caps, of Quality Momentum or a definition, and selected stock.
-- Its weight before and after capping, and the cap that bound it.

{{ config(tags='selection') }}

with capped as (
    select * from {{ if_built('quality_momentum', 'int_quality_momentum_caps', {
        'strategy_id': 'string', 'effective_date': 'date', 'security_id': 'string',
        'sector': 'string', 'float_market_cap': 'double', 'uncapped_weight': 'double',
        'weight': 'double', 'bound_by': 'string', 'stock_cap': 'double',
        'universe_sector_weight': 'double', 'sector_cap': 'double', 'sector_weight': 'double',
        'group_field': 'string', 'group_value': 'string', 'group_cap': 'double',
        'group_weight': 'double',
    }) }}
    union all
    select
        strategy_id,
        effective_date,
        security_id,
        sector,
        float_cap as float_market_cap,
        uncapped_weight,
        weight,
        bound_by,
        stock_cap,
        null::double as universe_sector_weight,
        case when group_field = 'sector' then group_cap end as sector_cap,
        case when group_field = 'sector' then group_weight end as sector_weight,
        group_field,
        group_value,
        group_cap,
        case when group_field is not null then group_weight end as group_weight
    from {{ if_built('rules', 'int_rules_weights', {
        'strategy_id': 'string', 'effective_date': 'date', 'security_id': 'string',
        'sector': 'string', 'float_cap': 'double', 'uncapped_weight': 'double', 'weight': 'double',
        'bound_by': 'string', 'stock_cap': 'double', 'group_field': 'string',
        'group_value': 'string', 'group_cap': 'double', 'group_weight': 'double',
        'has_caps': 'boolean',
    }) }}
    where has_caps
)

select capped.* from capped
inner join {{ ref('int_rulebook_weights') }} as chosen
    using (strategy_id, effective_date, security_id)
where chosen.has_started
