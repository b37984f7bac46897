-- One row per ticker. Sharadar renames all history at a change of ticker, so the id is the
-- permaticker. Without one, the ticker is used.

create table listed as
select * from tickers
where coalesce(of_table, 'SEP') in ('SEP', 'STOCKS', 'SF1', 'FUNDAMENTALS')
    or ticker in (select ticker from sep)
qualify row_number() over (
    partition by ticker
    order by of_table in ('SEP', 'STOCKS') desc, lastupdated desc, rowid desc
) = 1;

create table ids as
with used as (
    select ticker from listed
    union select ticker from sep
    union select ticker from sf1
    union select ticker from sp500
    union select ticker from actions where not exists (from listed)
),

adopted as (
    select distinct on (security_id) ticker, security_id
    from namesakes inner join priced using (security_id)
    where priced.first_date <= namesakes.last_date + 7
        and coalesce(priced.last_date >= namesakes.first_date, true)
    order by ticker <> security_id, namesakes.last_date desc
)

select ticker, coalesce(security_id, permaticker, ticker) as security_id
from used left join listed using (ticker) left join adopted using (ticker)
where ticker is not null and not contains(coalesce(category, ''), 'Warrant');

insert into passed_over
select 'Warrants', ticker from listed where contains(category, 'Warrant')
union all
select 'Rows without a ticker', source_file || ', row ' || source_row
from (
    select ticker, source_file, source_row from sep
    union all select ticker, source_file, source_row from sf1
    union all select ticker, source_file, source_row from actions
    union all select ticker, source_file, source_row from sp500
)
where ticker is null;

insert into cautions
select 'Stocks that keep the id of their prices in the folder', security_id
from ids inner join priced using (security_id)
union all
select 'Tickers that TICKERS lacks, so the ticker is used as the id. Download all tables on the '
    || 'same day', ticker
from ids anti join listed using (ticker) where exists (from listed);
