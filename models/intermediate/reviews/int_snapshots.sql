-- One row per reference date and security that has had a close by then.
-- Everything here was known on that date. A company's market cap sums its trading share classes.

with described as (
    select
        status.*,
        coalesce(securities.company_id, status.security_id) as company_id,
        securities.exchange,
        us_exchanges.exchange is not null as is_us_exchange,
        securities.domicile,
        coalesce(securities.security_type, 'common') as security_type,
        coalesce(securities.accounting_standard, 'us_gaap') as accounting_standard,
        coalesce(securities.lacks_security_type, true) as is_type_assumed,
        coalesce(securities.lacks_accounting_standard, true) as is_standard_assumed,
        securities.sector,
        securities.industry,
        coalesce(securities.is_reit, false) as is_reit,
        coalesce(securities.is_mlp, false) as is_mlp,
        coalesce(securities.is_biotech, false) as is_biotech
    from {{ ref('int_trading_status') }} as status
    left join {{ ref('stg_securities') }} as securities
        on status.security_id = securities.security_id
        and status.reference_date >= securities.valid_from
        and status.reference_date < securities.valid_to
    left join {{ ref('us_exchanges') }} as us_exchanges
        on securities.exchange = us_exchanges.exchange
),

sized as (
    select
        described.*,
        factors.split_factor,
        factors.amount_factor,
        factors.price_factor,
        factors.total_return_factor,
        counts.unit_shares * factors.split_factor as shares_outstanding,
        coalesce(counts.float_factor, 1) as float_factor,
        counts.float_factor is null as is_float_assumed,
        counts.as_of_date < {{ add_months('described.reference_date', -24) }} as is_count_old,
        described.is_trading and counts.unit_shares is not null
        and described.security_type in ('common', 'adr') as is_counted_class,
        coalesce(liquidity.turnover_60d, 0) as turnover_60d
    from described
    inner join {{ ref('int_adjustment_factors') }} as factors
        on described.security_id = factors.security_id
        and described.reference_day >= factors.from_day
        and described.reference_day < factors.to_day
    left join {{ ref('int_liquidity') }} as liquidity
        on described.security_id = liquidity.security_id
        and described.reference_date = liquidity.reference_date
    left join {{ ref('int_share_counts') }} as counts
        on described.security_id = counts.security_id
        and described.reference_date >= counts.known_date
        and described.reference_date < counts.superseded_date
),

companies as (
    select
        reference_date,
        company_id,
        count(*)::int as class_count,
        sum(price * fx_rate * shares_outstanding) filter (where is_counted_class) as cap,
        max(is_count_old) filter (where is_counted_class) as has_old_share_count
    from sized
    group by reference_date, company_id
)

select
    sized.*,
    companies.class_count,
    {{ whole_dollars('companies.cap') }} as company_market_cap,
    companies.cap as exact_company_cap,
    companies.has_old_share_count
from sized
left join companies
    on sized.reference_date = companies.reference_date and sized.company_id = companies.company_id
