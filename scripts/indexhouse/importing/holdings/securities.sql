-- One row per stock and run of days with one ticker, sector, exchange and currency.
--
-- A change applies from the date of the first file that shows it. The first run also covers all
-- earlier days, because a sector that is a little early does less harm than no sector.

create table imported_securities as
with daily as (
    select security_id, day, min(ticker) as ticker, min(name) as name,
        min(nullif(nullif(sector, 'Unassigned'), 'Other')) as sector, min(exchange) as exchange,
        min(domicile) as domicile, max(currency) as currency,
        case
            when bool_or(regexp_matches(kind, 'Deposit[ao]ry|ADR')) then 'adr'
            when bool_or(contains(kind, 'Preferred')) then 'preferred'
        end as security_type
    from members group by security_id, day
),

filled as (
    select security_id, day, coalesce(
        last(columns('^(ticker|name|sector|exchange|domicile|currency|security_type)$')
            ignore nulls) over (history),
        first(columns('^(ticker|name|sector|exchange|domicile|currency|security_type)$')
            ignore nulls) over (history rows between current row and unbounded following)
    )
    from daily window history as (partition by security_id order by day)
),

turns as (
    select *, (ticker, sector, exchange, domicile, currency) as facts from filled
    qualify facts is distinct from lag(facts) over (partition by security_id order by day)
)

-- The id's own punctuation is kept, unless the ticker was another one then.
select security_id, name, sector, exchange, domicile, currency, security_type,
    if(regexp_replace(security_id, '\W', '', 'g') = regexp_replace(ticker, '\W', '', 'g'),
        security_id, ticker)
        as ticker,
    if(row_number() over history = 1, null, day) as valid_from, lead(day) over history as valid_to
from turns window history as (partition by security_id order by day);
