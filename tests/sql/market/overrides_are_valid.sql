-- Every override names a strategy and one of its parameters, and gives a value that it can take.

{{ config(tags='input', meta={'empty_without': ['stg_strategy_overrides']}) }}

with overrides as (
    select
        *,
        {{ place_in_input('strategy_overrides') }} as place
    from {{ ref('stg_strategy_overrides') }}
),

judged as (
    select
        overrides.place,
        case
            when overrides.strategy_id <> 'market' and strategies.family is null
                then 'strategy_id ' || overrides.strategy_id || ' is new, so based_on must name a'
                    || ' family: {{ rulebook_families() | join(", ") }}.'
            when overrides.based_on <> strategies.family
                then 'based_on is ' || overrides.based_on || ', but ' || overrides.strategy_id
                    || ' belongs to ' || strategies.family || '. Use one family for a strategy.'
            when parameters.parameter is null
                then case when coalesce(families.is_requested, true) then
                            'parameter ' || overrides.parameter || ' is not a parameter of '
                            || coalesce(strategies.family, 'market')
                            || '. See the page on parameters in the manual.'
                    end
            when not parameters.can_be_dated and overrides.valid_from > date '1900-01-01'
                then overrides.parameter || ' applies to the whole history. Leave valid_from empty.'
            when not coalesce({{ is_valid_parameter('parameters') }}, false)
                then 'value "' || coalesce(overrides.value, '') || '" is not valid for '
                    || overrides.parameter || ', which takes '
                    || concat_ws(
                        ', ',
                        coalesce('one of ' || parameters.choices, 'type ' || parameters.type),
                        'at least ' || parameters.minimum::string,
                        'at most ' || parameters.maximum::string
                    ) || '.'
        end as fault
    from overrides
    left join {{ ref('int_strategies') }} as strategies
        on overrides.strategy_id = strategies.strategy_id
    left join {{ ref('int_families') }} as families on strategies.family = families.family
    left join {{ ref('int_parameters') }} as parameters
        on overrides.strategy_id = parameters.strategy_id
        and overrides.parameter = parameters.parameter
        and overrides.valid_from = parameters.valid_from
)

select place || fault as message
from judged
where fault is not null
