-- A review's dates are in order, and a list that the user named is there to select from.

{{ config(tags=['input', 'selection']) }}

with reviews as (
    select * from {{ ref('int_reviews') }}
)

select
    case
        when family = 'rules' then 'The schedule of ' || strategy_id || ' puts'
        else 'strategy_overrides: the offsets of ' || strategy_id || ' put'
    end || ' the dates of its review effective on '
    || effective_date::string || ' out of order: the reference date is '
    || reference_date::string || ' and the weight date is ' || weight_date::string
    || '. The reference date must be on or before the weight date, and the weight date on or'
    || ' before the effective date. Move one of the dates.' as message
from reviews
where reference_day > weight_day or weight_day > effective_day
union all
select distinct
    'strategy_overrides: ' || strategy_id || ' selects from the universe_id ' || value
    || ', which has no row in universe_members. Add its members or correct the name.' as message
from {{ ref('int_parameters') }}
where
    parameter = 'universe_id' and is_overridden and value is not null
    and strategy_id in (select reviews.strategy_id from reviews)
    and value not in (
        select members.universe_id from {{ ref('stg_universe_members') }} as members
    )
