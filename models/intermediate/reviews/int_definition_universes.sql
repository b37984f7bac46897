-- One row per review of a definition and member of its universe, unless that is every security.
-- A list's membership is read on the reference date or, under `as_of: effective`, on the first day
-- of the new weights. If the index removes stocks that leave the list, a stock must still be on it
-- on that first day. Under `largest`, companies are ranked by market cap, and all their securities
-- are members.

{{ config(tags='rules') }}

with reviews as (
    select
        reviews.*,
        definitions.universe_list,
        definitions.universe_largest,
        if(definitions.reads_list_ahead, first_day.trade_date, reviews.reference_date) as list_date,
        definitions.followed_list
    from {{ ref('int_definition_reviews') }} as reviews
    inner join {{ ref('int_definitions') }} as definitions
        on reviews.rules_id = definitions.rules_id
    left join {{ ref('int_trading_days') }} as first_day
        on reviews.effective_day + 1 = first_day.day_number
),

sized as (
    select
        reference_date,
        security_id,
        dense_rank() over (
            partition by reference_date order by company_market_cap desc, company_id asc
        ) as size_rank
    from {{ ref('int_snapshots') }}
    where company_market_cap is not null and reference_date in (
            select reviews.reference_date from reviews
            where reviews.universe_largest is not null
        )
)

select distinct
    reviews.strategy_id,
    reviews.effective_date,
    members.security_id
from reviews
inner join {{ ref('stg_universe_members') }} as members
    on reviews.universe_list = members.universe_id
    and reviews.list_date >= members.valid_from
    and reviews.list_date < members.valid_to
where {{ is_on_list('reviews.followed_list', 'members.security_id', 'reviews.effective_day + 1') }}
union all
select
    reviews.strategy_id,
    reviews.effective_date,
    named.security_id
from reviews
inner join {{ ref('int_named_securities') }} as named on reviews.rules_id = named.rules_id
union all
select
    reviews.strategy_id,
    reviews.effective_date,
    sized.security_id
from reviews
inner join sized
    on reviews.reference_date = sized.reference_date and reviews.universe_largest >= sized.size_rank
