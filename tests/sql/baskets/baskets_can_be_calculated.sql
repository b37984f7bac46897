-- A basket has a known policy, and dates within the calendar.

{{ config(tags='input') }}

with members as (
    select * from {{ ref('stg_baskets') }}
)

select
    {{ place_in_input('baskets') }} || 'weight_date ' || weight_date::string
    || ' and effective_date ' || effective_date::string
    || ' must be within 1995 to 2035.' as message
from members
where year(weight_date) < 1995 or year(effective_date) > 2035
union all
select
    {{ place_in_input('basket_settings') }} || case
        when settings.policy is not null and policies.policy is null
            then 'policy ' || settings.policy || ' is unknown. See the list of policies.'
        else 'basket_id ' || settings.basket_id || ' has no row in baskets. Correct the id.'
    end as message
from {{ ref('stg_basket_settings') }} as settings
left join {{ ref('policies') }} as policies on settings.policy = policies.policy
where
    (settings.policy is not null and policies.policy is null)
    or not exists (
        select 1 from members
        where members.basket_id = settings.basket_id
    )
