-- A basket has a known policy, and dates within the calendar.

{{ config(tags='input', meta={'empty_without': ['stg_baskets', 'stg_basket_settings']}) }}

with members as (
    select * from {{ ref('stg_baskets') }}
),

known as (
    select {{ joined('policy', 'true', ', ') }} as policies
    from {{ ref('policies') }}
),

calendar as (
    select
        year(min(calendar_date)) as first_year,
        year(max(calendar_date)) as last_year
    from {{ ref('int_calendar') }}
)

select
    {{ place_in_input('baskets') }} || 'weight_date ' || weight_date::string
    || ' and effective_date ' || effective_date::string
    || ' must be within the calendar, which covers '
    || calendar.first_year::string || ' to ' || calendar.last_year::string
    || '. Correct the dates.' as message
from members
cross join calendar
where year(weight_date) < calendar.first_year or year(effective_date) > calendar.last_year
union all
select
    {{ place_in_input('basket_settings') }} || case
        when settings.policy is not null and policies.policy is null
            then 'policy ' || settings.policy || ' is unknown. Use one of ' || known.policies || '.'
        else 'basket_id ' || settings.basket_id || ' has no row in baskets. Correct the id.'
    end as message
from {{ ref('stg_basket_settings') }} as settings
cross join known
left join {{ ref('policies') }} as policies on settings.policy = policies.policy
where
    (settings.policy is not null and policies.policy is null)
    or not exists (
        select 1 from members
        where members.basket_id = settings.basket_id
    )
