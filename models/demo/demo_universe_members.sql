-- One row per list, synthetic member and year, which runs from 1 July.
-- RUSSELL1000 has the common classes of the 1,000 largest US companies in May, with their styles.
-- SNR1000 exists only for the year from July 2017, so Quality Momentum uses its proxy in other
-- years. Its 435 members are the giants, the Financials and the other companies that start below
-- $11 billion, so that the sector cap binds on Financials in all four reviews that use the list. It
-- has no second classes, so SYN0116 is weighted without its class SYN1136 in those reviews.

with profiles as (
    select * from {{ ref('demo_profiles') }}
),

events as (
    select * from {{ ref('demo_events') }}
),

quotes as (
    select * from {{ ref('demo_quotes') }}
),

rank_days as (
    select
        day,
        if(day = 1, 2014, year(trade_date)) as list_year
    from {{ ref('demo_days') }}
    where day = 1 or (is_month_end and month(trade_date) = 5)
),

classes as (
    select
        rank_days.list_year,
        profiles.security_id,
        profiles.issuer,
        0.7 * profiles.cheapness
        + 0.3 * {{ demo_uniform('style', 'issuer', 'list_year') }} as value_tilt,
        sum((profiles.start_shares * quotes.split_factor * quotes.close)::bigint)
            over (partition by rank_days.list_year, profiles.issuer) as company_cap
    from rank_days
    inner join quotes using (day)
    inner join profiles using (number)
    inner join events using (number)
    where profiles.security_type = 'common' and profiles.domicile = 'US'
        and quotes.day >= events.first_day and quotes.day < coalesce(events.exit_day, 9999)
),

russell as (
    select
        'RUSSELL1000' as universe_id,
        security_id,
        make_date(list_year, 7, 1) as valid_from,
        if(list_year = 2020, null, make_date(list_year + 1, 7, 1)) as valid_to,
        case
            when issuer % 97 = 0 then null
            when value_tilt < 0.4 then 'growth'
            when value_tilt > 0.6 then 'value'
            else 'both'
        end as style
    from classes
    qualify dense_rank() over (partition by list_year order by company_cap desc, issuer asc) <= 1000
)

select * from russell
union all
select
    'SNR1000' as universe_id,
    russell.security_id,
    russell.valid_from,
    russell.valid_to,
    null as style
from russell
inner join profiles using (security_id)
-- Financials (sector 5) dwarf all but the giants, so that Quality Momentum's sector cap binds.
where year(russell.valid_from) = 2017 and profiles.cohort != 'second_class'
    and (profiles.cohort = 'giant' or profiles.sector_number = 5 or profiles.start_cap < 11e9)
