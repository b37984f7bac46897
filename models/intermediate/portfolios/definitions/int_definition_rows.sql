-- One row per version of a definition and value, with its fault if it has one.
-- A key suits its kind of definition. A test stops at any fault.

with given as (
    select
        *,
        count(*) over (partition by rules_id, setting, item) as copies,
        coalesce(
            max(case setting when 'underlying' then 'overlay' when 'blend' then 'blend' end)
                over (partition by definition_id),
            'selection'
        ) as kind,
        max(setting = 'score.measures.measure') over definition as has_score,
        max(setting = 'weight.fixed') over definition as is_fixed
    from {{ ref('int_definition_value_faults') }}
    window definition as (partition by rules_id)
)

select
    given.definition_id as strategy_id,
    given.rules_id,
    given.rules_from,
    given.rules_to,
    given.kind,
    given.setting,
    given.item,
    given.type,
    given.is_formula,
    -- Spreadsheets write 50 as 50.0, which Spark will not read as an integer.
    case when type = 'integer' then regexp_replace(value, '[.]0*$', '') else value end as value,
    given.source_file,
    given.source_row,
    {{ place_in_definition('given') }} as place,
    coalesce(given.fault, case
        when copies > 1 and form is distinct from 'list'
            then 'this key has several values. Keep one.'
        when coalesce(try_cast(given.item as int), 0) not between 1 and most_items
            and most_items is not null
            then 'the column item must give the position in the list, from 1 to '
                || most_items::string || '.'
        when serves <> 'any' and given.setting not in ('blend', 'reason')
            and not contains(replace(serves, 'rows', 'selection'), kind)
            then case kind
                    when 'selection'
                        then 'only an overlay can have this key. Add underlying to make the index'
                            || ' an overlay, or remove the key.'
                    when 'overlay'
                        then 'an overlay cannot have this key. Move it to the definition of the'
                            || ' underlying index.'
                    else 'a blend cannot have this key. Move it to the definition of one of the'
                        || ' parts of the blend, or to an overlay on the blend.'
                end
        when beside.fault is not null then beside.fault
        when is_fixed and given.setting in (
                'universe.list', 'universe.securities', 'universe.largest', 'weight.measure'
            )
            then 'this key cannot be combined with weight.fixed, which already sets the universe'
                || ' and the weights. Keep one of the two.'
        when type = 'measure' and value = 'score_tilt' and not has_score
            then 'score_tilt needs a score. Add the key score, or choose another weight.'
    end) as fault
from given
left join {{ ref('int_definition_key_faults') }} as beside
    on given.rules_id = beside.rules_id
    and given.setting = beside.setting
    and given.item is not distinct from beside.item
