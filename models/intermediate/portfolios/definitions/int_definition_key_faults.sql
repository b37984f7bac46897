-- One row per key of a definition that does not go with the keys beside it.
-- It has those that it needs and none that it excludes, and so has the mapping that it is in.

{{ config(materialized='ephemeral') }}

with entries as (
    select distinct
        given.rules_id,
        given.setting,
        given.item,
        keys.key,
        keys.needs,
        keys.excludes,
        keys.at_most,
        keys.suits,
        concat_ws(' ', keys.parent, case when keys.most_items > 0 then given.item end) as mapping,
        case when levels.is_own and keys.form is null then given.value end as value,
        case when keys.key = 'measure' and not given.is_formula then given.value end as measure
    from {{ ref('int_definition_value_faults') }} as given
    cross join (values (true), (false)) as levels (is_own)
    inner join {{ ref('int_definition_keys') }} as keys
        on case when levels.is_own then given.setting else given.parent end = keys.setting
),

neighbours as (
    select distinct
        entries.rules_id,
        entries.mapping,
        entries.key,
        entries.value,
        measures.kind,
        measures.default_days,
        measures.default_months
    from entries
    left join {{ ref('int_measure_names') }} as measures on entries.measure = measures.measure
),

compared as (
    select
        entries.rules_id,
        entries.setting,
        entries.item,
        entries.key,
        entries.value,
        entries.needs,
        entries.at_most,
        entries.suits,
        max(contains('|' || entries.needs || '|', '|' || other.key || '|')) as has_needed,
        max(other.key)
        filter (where contains(' ' || entries.excludes || ' ', ' ' || other.key || ' '))
            as excluded_key,
        max(try_cast(other.value as double)) filter (where other.key = entries.at_most) as most,
        max(other.value) filter (where other.key = 'measure') as measure,
        max(other.kind) as kind,
        max(other.key = 'versus') as has_versus,
        -- The length of the window, if it is in the unit that this key skips.
        case
            when max(other.key in ('days', 'months'))
                then max(try_cast(other.value as double))
                    filter (where 'skip_' || other.key = entries.key)
            when entries.key = 'skip_days' then max(other.default_days)
            when entries.key = 'skip_months' then max(other.default_months)
        end as span
    from entries
    inner join neighbours as other
        on entries.rules_id = other.rules_id and entries.mapping = other.mapping
    group by
        entries.rules_id, entries.setting, entries.item, entries.key, entries.value,
        entries.needs, entries.at_most, entries.suits
)

select
    rules_id,
    setting,
    item,
    min(case
        when not has_needed
            then 'this key needs ' || replace(needs, '|', ' or ')
                || ' beside it. Add that, or remove the key.'
        when excluded_key is not null
            then 'this key cannot be combined with ' || excluded_key || '. Keep one of the two.'
        when try_cast(value as double) > most
            then 'this key is ' || value || ', which is more than ' || at_most || ' ('
                || {{ plain_number('most') }} || '). Lower it, or raise ' || at_most || '.'
        when key = 'measure' and kind = 'weight' and setting <> 'weight.measure'
            then value || ' can only be used under weight. Choose another measure here.'
        when key = 'measure' and value = 'beta_to' and (kind = 'window') <> has_versus
            then 'beta_to must be written in a formula, as beta_to(ID). If security_metrics has a'
                || ' metric called beta_to, rename that metric.'
        when not contains(suits, coalesce(kind, 'formula'))
            then 'the measure ' || measure || ' does not take ' || key || '. Remove ' || key || '.'
        when try_cast(value as double) >= span
            then 'this key is ' || value || ', which skips the whole ' || {{ plain_number('span') }}
                || if(key = 'skip_days', '-day', '-month') || ' window. Make it less than '
                || {{ plain_number('span') }} || '.'
    end) as fault
from compared
group by rules_id, setting, item
