-- Fills raw.fx_rates from the quoted rates, and gives the pairs that lead to no dollar rate.

create or replace temp table paired as
select given.rowid as place, given.source_file, source_row, rate_date, from_code, to_code, is_said,
    per_usd / coalesce(unit, 1) * from_parts / to_parts as rate, from_parts * to_parts > 1 as is_part
from quoted_rates as given inner join pairs
    on (given.source_file, given.currency, given.base, given.quote)
    is not distinct from (pairs.source_file, pairs.currency, pairs.base, pairs.quote)
where per_usd is not null and (from_code <> to_code or from_code = 'USD');

-- A rate against the dollar comes before one of its hundredths, and that before a cross rate.
create or replace temp table per_dollar as
with direct as (
    select *, if(from_code = 'USD', to_code, from_code) as currency,
        if(from_code = 'USD', rate, 1 / rate) as per_usd, is_part::int::text as way
    from paired where 'USD' in (from_code, to_code)
),

anchors as (
    select currency as anchor, rate_date, arg_min(per_usd, (is_part, place)) as anchor_rate
    from direct group by all
),

crossed as (
    select paired.*, if(anchor = from_code, to_code, from_code) as currency,
        anchor_rate * if(anchor = from_code, rate, 1 / rate) as per_usd, anchor as way
    from paired inner join anchors using (rate_date)
    where anchor in (from_code, to_code) and 'USD' not in (from_code, to_code)
)

select *, way = min(way) over (partition by currency, rate_date) as is_used
from (from direct union all by name from crossed);

insert into raw.fx_rates
select currency, rate_date, per_usd, source_file, source_row from per_dollar
where is_used order by place;

-- The units per dollar that each major currency has kept within, from a year on, with some room.
insert into raw.load_issues
with usual (currency, from_year, low, high) as (
    values ('EUR', 1999, .8, 1.25), ('EUR', 2003, .6, .98), ('EUR', 2022, .85, 1.05),
        ('EUR', 2023, .6, 1), ('GBP', 1990, .4, .98), ('JPY', 1990, 70, 250),
        ('CHF', 1990, 1.05, 2), ('CHF', 2008, .7, 1.25), ('CHF', 2023, .55, .98),
        ('CAD', 1990, 1.05, 1.7), ('CAD', 2007, .9, 1.35), ('CAD', 2014, 1.03, 1.7),
        ('AUD', 1990, 1.15, 2.2), ('AUD', 2007, .9, 1.7), ('AUD', 2014, 1.03, 2.2),
        ('NZD', 1990, 1.1, 2.7), ('SGD', 1990, 1.1, 2), ('BRL', 1999, 1.15, 9),
        ('CNY', 1990, 4, 10), ('HKD', 1990, 7, 9), ('INR', 1990, 15, 150),
        ('KRW', 1990, 600, 2100), ('TWD', 1990, 20, 40), ('MXN', 1990, 2.5, 35),
        ('SEK', 1990, 4, 14), ('NOK', 1990, 4, 14), ('DKK', 1990, 4, 10),
        ('PLN', 1995, 1.9, 6), ('ZAR', 1990, 2.5, 30), ('ILS', 1990, 1.9, 6)
)

select 'fx_rates', rates.currency, null, 'rate_looks_inverted',
    format(
        '{:.6g} per dollar on {} (its inverse is {:.6g}) in {}',
        arg_max(per_usd, rate_date), max(rate_date), 1 / arg_max(per_usd, rate_date), source_file
    ),
    'used', source_file, arg_max(source_row, rate_date)
from (from per_dollar where is_used and not is_said) as rates
asof inner join usual on rates.currency = usual.currency and year(rate_date) >= from_year
-- Near 1, either figure is plausible.
where (per_usd between low and high) <> (1 / per_usd between low and high)
group by rates.currency, source_file
having avg((1 / per_usd between low and high)::int) > 0.5;

select source_file, min((from_code, to_code))[1], min((from_code, to_code))[2]
from paired group by source_file, from_code, to_code
having not bool_or(place in (select place from per_dollar))
    -- The ECB's file has currencies that have gone, and may have been cut to later days.
    and source_file not in (select source_file from per_dollar where from_code = paired.from_code)
order by all;
