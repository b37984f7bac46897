-- One row per value in a definition, with its fault if it has one.
-- A key has the keys beside it that it needs and none that it excludes. A test stops at any fault.

with given as (
    select
        given.*,
        keys.serves,
        keys.needs,
        keys.excludes,
        regexp_extract(given.setting, '[^.]*$', 0) as key,
        regexp_replace(given.setting, '[^.]+$', '') || coalesce(given.item, '') as mapping,
        parents.setting is not null and coalesce(given.form, '') <> 'by_id' as is_numbered,
        count(*) over (partition by given.definition_id, given.setting, given.item) as copies,
        max(given.setting = 'underlying') over definition as is_overlay,
        max(given.setting = 'volatility_target.target') over definition as has_target,
        max(given.setting = 'score.measures.measure') over definition as has_score,
        max(given.setting = 'weight.fixed') over definition as is_fixed,
        max(case when given.setting = 'select.count' then try_cast(given.value as double) end)
            over definition as select_count
    from {{ ref('int_definition_value_faults') }} as given
    left join {{ ref('definition_keys') }} as keys on given.setting = keys.setting
    left join {{ ref('definition_keys') }} as parents
        on regexp_replace(given.setting, '[.][^.]+$', '') = parents.setting
        and parents.type = 'keys' and parents.form = 'list'
    window definition as (partition by given.definition_id)
),

neighbours as (
    select distinct
        definition_id,
        mapping,
        key,
        case when key in ('measure', 'days', 'min') then value end as value
    from given
    where form is distinct from 'by_id'
),

compared as (
    select
        given.definition_id,
        given.setting,
        given.item,
        max(contains('|' || given.needs || '|', '|' || other.key || '|')) as has_needed,
        max(other.key)
        filter (where contains(' ' || given.excludes || ' ', ' ' || other.key || ' '))
            as excluded_key,
        max(other.value) filter (where other.key = 'measure') as measure,
        max(try_cast(other.value as double)) filter (where other.key = 'days') as days,
        max(try_cast(other.value as double)) filter (where other.key = 'min') as lower_bound
    from given
    inner join neighbours as other
        on given.definition_id = other.definition_id and given.mapping = other.mapping
    group by given.definition_id, given.setting, given.item
)

select
    given.definition_id as strategy_id,
    given.setting,
    given.item,
    -- Spreadsheets write 50 as 50.0, which Spark will not read as an integer.
    case when type = 'integer' then regexp_replace(value, '[.]0*$', '') else value end as value,
    given.source_file,
    given.source_row,
    {{ place_in_definition('given') }} as place,
    coalesce(fault, case
        when copies > 1 and form is distinct from 'list' then 'it has several values. Keep one.'
        when is_numbered and not coalesce(try_cast(given.item as int) between 1 and 99, false)
            then 'its item must be its place in the list, from 1 to 99.'
        when serves = 'overlay' and not is_overlay then 'only an overlay has it. Add underlying.'
        when serves = 'selection' and is_overlay
            then 'an overlay cannot have it. Move it to the definition of the underlying.'
        when not has_needed then 'it needs ' || replace(needs, '|', ' or ') || ' beside it.'
        when excluded_key is not null
            then 'it cannot stand beside ' || excluded_key || '. Keep one.'
        when key = 'exposure' and has_target then 'volatility_target sets the exposure. Keep one.'
        when is_fixed
            and (key in ('list', 'securities', 'largest') or given.setting = 'weight.measure')
            then 'fixed weights give the universe and the weights. Remove it.'
        when key = 'enter' and try_cast(value as double) > select_count
            then 'it is more than count. Lower it.'
        when key = 'max' and try_cast(value as double) < lower_bound
            then 'it is below min, so nothing could pass.'
        when key = 'measure' and kind = 'weight' and given.setting <> 'weight.measure'
            then value || ' serves only as a weight.'
        when key = 'measure' and value = 'score_tilt' and not has_score
            then 'score_tilt needs a score.'
        when key not in ('days', 'skip_days') or compared.measure is null then null
        when kind is distinct from 'window' then compared.measure || ' has no window. Remove it.'
        when key = 'skip_days' and try_cast(value as double) >= coalesce(days, default_days)
            then 'it leaves the window no days. Make it less than days.'
    end) as fault
from given
left join compared
    on given.definition_id = compared.definition_id
    and given.setting = compared.setting
    and given.item is not distinct from compared.item
left join {{ ref('measure_definitions') }} as measures on compared.measure = measures.measure
