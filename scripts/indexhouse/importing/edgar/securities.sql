-- The three input tables, for the companies of which a report was read.

create table reporting as
select * from listings where company in (select company from reports);

create table imported_fundamentals as
select company_id, reports.* exclude (company), 'USD' as currency
from reports inner join reporting using (company) where place = 0;

-- The SEC publishes no count by class, so the first class has them all.
create table imported_shares as
select security_id, counts.* exclude (company)
from counts inner join reporting using (company) where place = 0;

-- The narrowest range of SIC codes decides the sector. basis_of_sector records the code.
create table imported_securities as
select security_id, company_id, ticker, name, exchange, country as domicile, sector,
    coalesce(industry, sic_name) as industry,
    sic = 6798 as is_reit,
    regexp_matches(name, '\bL\.? ?P\.?$', 'i') as is_mlp,
    sic in (2836, 8731) as is_biotech,
    cik,
    if(sector is null, null, 'approximate, from SIC code ' || sic) as basis_of_sector
from reporting left join sic_sectors on sic between first_code and last_code
qualify row_number() over (partition by security_id order by last_code - first_code) = 1;

insert into passed_over
select 'Companies with no 10-K or 10-Q in US GAAP and dollars, such as foreign filers', ticker
from listings where company not in (select company from reports);

insert into cautions
select 'Sectors come from SIC codes and are approximate. A fund''s holdings give better ones.', null
from imported_securities where sector is not null
union all
select 'Stocks with no sector, because submissions has no SIC code for them', ticker
from imported_securities where sector is null
union all
select 'Stocks with no share count', ticker
from reporting where place = 0 and company not in (select company from counts)
union all
select 'Stocks whose prices and reports do not overlap, so that the ticker may have changed hands',
    ticker
from reporting inner join priced using (security_id) inner join reports using (company)
group by ticker, first_date, last_date
having last_date < min(available_date) or first_date > max(available_date) + 730;

insert into cautions
select 'Filings whose share counts are far apart; check the count that was imported',
    ticker || ' ' || filed
from doubted_counts inner join reporting using (company) where place = 0;
