-- One row per review and candidate.
-- Step 1a of the rulebook's constituent selection. A stock needs an eligible security type,
-- exchange and accounting standard, and partnership units are not common shares. Of the stocks that
-- pass, the 4,000 largest by company market cap go on to the screens.

{{ config(meta={'is_scratch': true}) }}

with typed as (
    select
        reviews.review_id,
        reviews.universe_size,
        candidates.security_id,
        candidates.company_market_cap,
        case
            when candidates.failed_rule is not null then candidates.failed_rule
            when not (
                    (candidates.security_type = 'adr' and reviews.include_adrs)
                    or (
                        candidates.security_type = 'common' and not candidates.is_mlp
                        and {{ is_listed_in('candidates.domicile', 'reviews.domiciles') }}
                    )
                ) then 'security_type'
            when not {{ is_listed_in('candidates.exchange', 'reviews.exchanges') }} then 'exchange'
            when
                not {{ is_listed_in('accounting_standard', 'reviews.accounting_standards') }}
                then 'accounting_standard'
            when candidates.company_market_cap is null then 'size_rank'
        end as failed_rule
    from {{ ref('int_market_neutral_reviews') }} as reviews
    inner join {{ ref('int_candidates') }} as candidates
        on reviews.strategy_id = candidates.strategy_id
        and reviews.effective_date = candidates.effective_date
),

ranked as (
    select
        *,
        case when failed_rule is null then row_number() over by_size end::int as size_rank
    from typed
    window by_size as (
        partition by review_id, failed_rule order by company_market_cap desc, security_id asc
    )
)

select
    review_id,
    security_id,
    size_rank,
    case when size_rank > universe_size then 'size_rank' else failed_rule end as failed_rule
from ranked
