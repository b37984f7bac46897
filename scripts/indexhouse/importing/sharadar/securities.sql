-- One row per security and ticker that it has had. Past tickers come from ACTIONS. Everything else
-- is as TICKERS has it today.

-- A second class or a preferred share belongs to the company of the share that has the reports.
create table companies as
with filers as (
    select security_id, nullif(regexp_extract(secfilings, '(?i)CIK=0*(\d+)', 1), '') as cik,
        regexp_matches(category, 'Secondary|Preferred') as is_secondary, isdelisted
    from listed inner join ids using (ticker)
),

links as (
    select other_id as security_id, security_id as company_id, 1 as way from events
    where action = 'relation' and other_id is not null
        and other_id not in (select security_id from sf1 inner join ids using (ticker))
    union all
    select second.security_id, main.security_id, 2 + coalesce(main.isdelisted, false)::int
    from filers as second inner join filers as main using (cik)
    where second.is_secondary and not main.is_secondary
)

select security_id, arg_min(company_id, (way, company_id)) as company_id from links group by all;

create table tickers_held as
with current as (
    select distinct on (security_id) security_id, ticker, isdelisted,
        coalesce(firstpricedate, first_date) as first_date,
        coalesce(lastpricedate, last_date) as last_date
    from listed inner join ids using (ticker) left join spans using (security_id)
    order by lastupdated desc
),

changes as (
    select security_id, date, min(contraticker) as ticker from events
    where action = 'tickerchangefrom' and contraticker is not null group by all
),

-- A dead company's ticker gains a digit when another takes it.
renamed as (
    select security_id, last_date + 1 as date, rtrim(ticker, '0123456789') as ticker
    from current as dead
    where isdelisted and regexp_matches(dead.ticker, '\D\d+$')
        and last_date >= all (select date from changes where security_id = dead.security_id)
        and not exists (
            from current as other
            left join (select security_id, max(date) as since from changes group by all)
                using (security_id)
            where other.ticker = rtrim(dead.ticker, '0123456789')
                and coalesce(since, other.first_date) <= dead.last_date
        )
),

ends as (
    from changes union all from renamed union all select security_id, null, ticker from current
)

select security_id, ticker, date as valid_to,
    lag(date) over (partition by security_id order by date nulls last) as valid_from
from ends;

create table imported_securities as
with described as (
    select distinct on (security_id) security_id, name, exchange, sector, industry,
        replace(trim(string_split(location, ';')[-1]), 'U.S.A', 'US') as domicile,
        case
            when contains(category, 'Preferred') then 'preferred'
            when contains(category, 'ADR') then 'adr'
            when regexp_matches(category, '^(ET[FND]|IDX)') then 'etf'
            when category like 'CEF%' then 'fund'
            else 'common'
        end as security_type,
        coalesce(industry ilike 'REIT%', false) or coalesce(siccode = 6798, false) as is_reit,
        regexp_matches(name, '\bL\.? ?P\.?$', 'i') as is_mlp,
        industry ilike 'Biotech%' as is_biotech
    from listed inner join ids using (ticker)
    order by lastupdated desc
)

select * replace (coalesce(company_id, security_id) as company_id)
from described inner join tickers_held using (security_id) left join companies using (security_id);
