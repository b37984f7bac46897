-- A basket has a known policy, dates in order, and weights or shares.

{{ config(tags='input') }}

with members as (
    select * from {{ ref('stg_baskets') }}
)

select
    {{ place_in_input('baskets') }} || 'weight_date ' || weight_date::string
    || ' and effective_date ' || effective_date::string
    || ' must be in that order, and within 1995 to 2035.' as message
from members
where weight_date > effective_date or year(weight_date) < 1995 or year(effective_date) > 2035
union all
select
    'baskets: the review of ' || basket_id || ' on ' || filed_date::string || case
        when mixes_weights_and_shares then ' mixes weights and shares. Give one or the other.'
        else ' has no weight above zero.'
    end as message
from {{ ref('int_basket_reviews') }}
where mixes_weights_and_shares or total_weight <= 0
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
