-- One row per synthetic security and span of unchanged classification.
-- There are 11 sectors and 62 industries, which include REITs, MLPs and biotechnology. Six
-- companies move to another sector on 2018-09-24.

with profiles as (
    select * from {{ ref('demo_profiles') }}
),

industries as (
    select * from {{ ref('demo_industries') }}
),

spans as (
    select
        number,
        industry_number,
        null::date as valid_from,
        if(cohort = 'mid' and number % 150 = 0, date '2018-09-24', null) as valid_to
    from profiles
),

with_moves as (
    select * from spans
    union all
    select
        number,
        if(industry_number > 5, 3, 42) as industry_number,
        valid_to as valid_from,
        null as valid_to
    from spans
    where valid_to is not null
)

select
    profiles.security_id,
    coalesce(with_moves.valid_from, date '2012-01-01') as valid_from,
    with_moves.valid_to,
    profiles.company_id,
    printf('SYN%04d', profiles.issuer)
    || case profiles.cohort when 'second_class' then '.B' when 'preferred' then '.P' else '' end
        as ticker,
    printf('Synthetic %s %d', industries.industry, profiles.issuer)
    || case
        when profiles.cohort = 'second_class' then ' Class B'
        when profiles.security_type != 'common' then ' (' || profiles.security_type || ')'
        else ''
    end as name,
    profiles.exchange,
    profiles.domicile,
    profiles.security_type,
    profiles.accounting_standard,
    if(profiles.cohort = 'no_sector', null, industries.sector) as sector,
    if(profiles.cohort = 'no_sector', null, industries.industry) as industry,
    industries.is_reit,
    industries.is_mlp,
    industries.is_biotech
from with_moves
inner join profiles using (number)
inner join industries on with_moves.industry_number = industries.industry_number
