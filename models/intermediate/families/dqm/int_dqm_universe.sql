-- One row per review and candidate.
-- A stock must be the common stock of a US company on a US exchange. An unknown domicile or
-- exchange fails, and partnership units are not common stock. Of the stocks that pass, the 500
-- largest by the market cap of all the company's share classes form the universe.

with screened as (
    select
        strategy_id,
        effective_date,
        reference_date,
        security_id,
        if(is_mlp, 'partnership units', security_type) as security_type,
        domicile,
        exchange,
        sector,
        industry,
        company_market_cap,
        failed_rule is null as is_eligible,
        case
            when failed_rule is not null then failed_rule
            when security_type != 'common' or is_mlp then 'not_common_stock'
            when coalesce(domicile, '') != 'US' then 'not_us_domiciled'
            when not is_us_exchange then 'not_us_listed'
            when company_market_cap is null then 'no_market_cap'
        end as failed_screen
    from {{ ref('int_candidates') }}
    where family = 'dqm' and not is_warm_up
),

sized as (
    select
        *,
        case when failed_screen is null then (row_number() over by_size)::int end as size_rank
    from screened
    window by_size as (
        partition by strategy_id, effective_date, failed_screen
        order by company_market_cap desc, security_id asc
    )
)

select
    sized.*,
    case
        when sized.size_rank > reviews.universe_size then 'not_among_largest'
        else sized.failed_screen
    end as failed_rule
from sized
inner join {{ ref('int_dqm_reviews') }} as reviews
    on sized.strategy_id = reviews.strategy_id and sized.effective_date = reviews.effective_date
