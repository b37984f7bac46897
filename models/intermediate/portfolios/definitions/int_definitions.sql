-- One row per definition.
-- Its keys that have one value, typed and with their defaults.

with given as (
    select
        *,
        replace(setting, '.', '_') as parameter
    from {{ ref('int_definition_rows') }}
),

typed as (
    select
        strategy_id,
        {{ key_columns(definition_columns()) }},
        count(distinct case setting
            when 'universe.securities' then value when 'weight.fixed' then item
        end)::int as named_count,
        {{ joined('value', "setting = 'currencies'") }} as currencies,
        max(case when setting = 'caps.stock' and not is_formula then value end)::double
            as plain_stock_cap,
        max(setting like 'caps.%' and setting <> 'caps.by') as has_caps
    from given
    group by strategy_id
)

select
    *,
    coalesce(select_coverage, select_band) is not null or select_of is not null as is_by_coverage,
    select_hold = 'rest' or slice_field is not null as has_part
from typed
