-- One row per synthetic security.
-- Its cohort (the seed `demo_cohorts`) and its industry set its typical figures. The random
-- variation is drawn per issuer, so that a company's share classes agree. Utilities and REITs yield
-- the most, so that Hedged Dividend's caps on them bind, and every sector has companies that pay
-- nothing.

with cohorts as (
    select * from {{ ref('demo_cohorts') }}
),

industries as (
    select * from {{ ref('demo_industries') }}
),

numbered as (
    select
        *,
        {{ each_integer('first_number', 'last_number') }} as number
    from cohorts
),

related as (
    select
        *,
        number - related_offset as relative,
        if(cohort in ('second_class', 'preferred'), number - related_offset, number) as issuer
    from numbered
),

drawn as (
    select
        *,
        -- Half of the giants share a sector, so that sector limits have work to do.
        case
            when relative <= 6 then 41 + relative
            else {{ demo_integer('industry', 1, '(select count(*) from industries)', 'relative') }}
        end as industry_number,
        {{ demo_uniform('size', 'number') }} as size_draw,
        {{ demo_uniform('price', 'issuer') }} as price_draw,
        {{ demo_uniform('payer', 'issuer') }} as payer_draw,
        {{ demo_uniform('cheapness', 'issuer') }} as cheapness
    from related
)

select
    drawn.number,
    drawn.issuer,
    drawn.relative,
    drawn.cohort,
    printf('SYN%04d', drawn.number) as security_id,
    printf('SYNCO%04d', drawn.issuer) as company_id,
    drawn.security_type,
    drawn.domicile,
    drawn.accounting_standard,
    case
        when coalesce(drawn.exchange, '') != 'ANY' then drawn.exchange
        when {{ demo_uniform('exchange', 'issuer') }} < 0.6 then 'NYSE'
        else 'NASDAQ'
    end as exchange,
    industries.industry_number,
    industries.sector_number,
    drawn.cheapness,
    drawn.missing_pct,
    drawn.typical_price * (0.4 + 1.4 * drawn.price_draw) as start_price,
    1e9 * (
        drawn.min_cap_bn
        + (drawn.max_cap_bn - drawn.min_cap_bn) * drawn.size_draw * drawn.size_draw
    ) as start_cap,
    start_cap / start_price as start_shares,
    drawn.traded_pct / 100 * (0.6 + 0.8 * {{ demo_uniform('traded', 'number') }}) as traded_share,
    round(drawn.min_float + 0.3 * {{ demo_uniform('float', 'number') }}, 2) as float_factor,
    industries.beta * if(drawn.security_type = 'preferred', 0.3, 1)
    * (0.65 + 0.7 * {{ demo_uniform('beta', 'issuer') }}) as beta,
    0.014 * drawn.risk * industries.risk
    * (0.7 + 0.6 * {{ demo_uniform('risk', 'issuer') }}) as daily_risk,
    if(drawn.payer_draw < industries.payer_share, industries.yield_pct / 100, 0)
    * (0.6 + 0.8 * {{ demo_uniform('yield', 'issuer') }}) as start_yield,
    industries.margin_pct / 100 as typical_margin,
    industries.sales_to_cap * (0.5 + drawn.cheapness) as sales_to_cap
from drawn
inner join industries using (industry_number)
