-- One row per review and member of its starting universe.
-- The universe is the supplied list; else the largest US companies, as a proxy; else everything.

{{ config(meta={'empty_without': ['int_review_parameters'], 'is_scratch': true}) }}

with rules as (
    select
        strategy_id,
        effective_date,
        {{ parameter('universe_id', 'string') }},
        {{ parameter('membership_offset_days', 'int') }},
        {{ parameter('proxy_size', 'int') }}
    from {{ ref('int_review_parameters') }}
    group by strategy_id, effective_date
),

reviews as (
    select
        rules.*,
        reviews.reference_date,
        reviews.holds_partnerships,
        days.trade_date as membership_date
    from {{ ref('int_reviews') }} as reviews
    inner join rules
        on reviews.strategy_id = rules.strategy_id and reviews.effective_date = rules.effective_date
    inner join {{ ref('int_trading_days') }} as days
        on reviews.reference_day + rules.membership_offset_days = days.day_number
),

listed as (
    select
        reviews.strategy_id,
        reviews.effective_date,
        members.security_id,
        reviews.universe_id as universe_source,
        max_by(members.style, members.valid_from) as style
    from reviews
    inner join {{ ref('stg_universe_members') }} as members
        on reviews.universe_id = members.universe_id
        and reviews.membership_date >= members.valid_from
        and reviews.membership_date < members.valid_to
    group by all
),

unlisted as (
    select
        reviews.*,
        snapshots.security_id,
        snapshots.company_id,
        snapshots.company_market_cap
    from reviews
    inner join {{ ref('int_snapshots') }} as snapshots
        on reviews.reference_date = snapshots.reference_date
    where
        not exists (
            select 1 from listed
            where
                listed.strategy_id = reviews.strategy_id
                and listed.effective_date = reviews.effective_date
        )
        and (reviews.proxy_size is null or (
            snapshots.is_trading and snapshots.security_type = 'common'
            and (reviews.holds_partnerships or not snapshots.is_mlp)
            and snapshots.domicile = 'US' and snapshots.company_market_cap is not null
        ))
)

select * from listed
union all
select
    strategy_id,
    effective_date,
    security_id,
    case when proxy_size is null then 'all_securities' else 'proxy' end as universe_source,
    null::string as style
from unlisted
qualify proxy_size is null or proxy_size >= dense_rank() over (
        partition by strategy_id, effective_date order by company_market_cap desc, company_id asc
    )
