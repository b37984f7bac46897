-- One row per version of a definition and value, with its fault if it has one.
-- A value fits its key's type and range, and a name is one that the build knows.

{{ config(materialized='ephemeral') }}

{% set type_of_cost = "if(try_cast(given.value as double) is null, 'rate', 'number')" %}

with words as (
    select * from {{ ref('int_definition_words') }}
    union all
    select
        'key' as type,
        setting as word
    from {{ ref('int_definition_keys') }}
),

formulas as (
    select distinct
        rules_id,
        value as formula
    from {{ ref('int_definition_values') }}
    where setting = 'operations.formula'
),

given as (
    select
        given.*,
        case
            when keys.type = 'cap' and formulas.formula is null then 'number'
            when keys.type = 'cost' then {{ type_of_cost }}
            else keys.type
        end as type,
        keys.form,
        keys.serves,
        keys.parent,
        keys.most_items,
        formulas.formula is not null as is_formula,
        keys.minimum,
        keys.maximum,
        keys.choices,
        keys.pattern,
        case
            when keys.type is null then 'key'
            when formulas.formula is not null then 'formula'
            when keys.form = 'by_id' then 'security'
            when keys.type = 'cost' then {{ type_of_cost }}
            else keys.type
        end as word_type,
        case
            when keys.type is null then given.setting
            when keys.form = 'by_id' then given.item
            else given.value
        end as word
    from {{ ref('int_definition_values') }} as given
    left join {{ ref('int_definition_keys') }} as keys on given.setting = keys.setting
    left join formulas
        on given.rules_id = formulas.rules_id
        and case
            when keys.type = 'formula' then given.item
            when keys.type in ('measure', 'cap') and keys.serves <> 'rows' then given.value
        end = formulas.formula
),

unknown as (
    select distinct
        given.word_type,
        given.word
    from given
    left join words on given.word_type = words.type and given.word = words.word
    where
        given.word_type in ('key', 'measure', 'field', 'universe', 'rate', 'security', 'series')
        and words.word is null
),

nearest as (
    select
        unknown.*,
        words.word as nearest_word
    from unknown
    left join words
        on unknown.word_type = words.type
        and {{ slip_size('unknown.word', 'words.word') }} is not null
    qualify row_number() over (
            partition by unknown.word_type, unknown.word
            order by levenshtein(lower(left(unknown.word, 60)), lower(words.word)), words.word
        ) = 1
)

select
    given.*,
    case
        when nearest.word is not null
            then concat(
                    '"', given.word, '" is not a known ', given.word_type, '.',
                    coalesce(' The nearest is ' || nearest.nearest_word || '.', ''),
                    case
                        when given.word_type = 'key' then ''
                        when given.word_type in ('measure', 'field')
                            then ' To use a ' || given.word_type || ' of your own, add its rows to '
                        else ' Correct the name, or add its rows to '
                    end,
                    case given.word_type
                        when 'measure' then 'security_metrics.'
                        when 'field' then 'classifications.'
                        when 'universe' then 'universe_members.'
                        when 'rate' then 'rates.'
                        when 'security' then 'prices.'
                        when 'series' then 'prices or official_levels.'
                        else ''
                    end
                )
        when given.top_key in ('extends', 'changes')
            or (given.type = 'formula' and not given.is_formula)
            then 'this key must be expanded before SQL can read it. Supply the rows that'
                || ' `indexhouse definitions` prints for the file.'
        when given.type = 'keys' or not coalesce({{ fits_its_type('given') }}, false)
            or regexp_replace(given.value, '^(' || given.pattern || ')$', '') <> ''
            then '"' || given.value || '" is not a valid value for this key.'
                || ' See the page on definition keys in the manual.'
    end as fault
from given
left join nearest on given.word_type = nearest.word_type and given.word = nearest.word
