-- One row per file, day and stock that is kept, and the notes on stocks that have no prices.
--
-- A member whose close is over about 10% from the fund's price counts as having no prices, and gets
-- an id that matches no security, because the ticker may have been reused. The fund's price may be
-- in the stock's currency or, if the folder has the exchange rate, in dollars. If most members in
-- one currency differ that much, the day gets a warning instead.
--
-- Each line's currency goes into securities. It becomes pence, or the like, if the close is over 45
-- times the fund's price. If a foreign stock's close equals the fund's price in the fund's own
-- currency, the stock's currency is left empty, with a note.

create table checked as
with market as (select max(trade_date) as last_day from raw.prices),

asked as (select distinct security_id, day, least(day, last_day) as price_day from lines, market),

-- A close more than ten days old is not that of a stock that still trades.
closes as (
    select asked.security_id, day, arg_max(close, trade_date) as close, max(trade_date) as close_day
    from asked inner join raw.prices as prices using (security_id)
    where close > 0 and trade_date between price_day - 10 and price_day
    group by all
),

-- A fund's price is in the stock's currency or in dollars, and a close may be in hundredths.
compared as (
    select lines.* replace (if(close > 45 * price, coalesce(part, currency), currency) as currency),
        close, currency as whole_currency, part is not null and close is null as may_be_in_parts,
        close / price / if(part is not null and close > 45 * price, 100, 1) as multiple,
        if(
            close_day >= day - 3 and price > 0,
            least(abs(ln(multiple)), abs(ln(multiple / per_usd))) > 0.1,
            null
        ) as differs
    from lines left join closes using (security_id, day)
    left join hundredths using (currency)
    asof left join (select currency, rate_date as day, per_usd from raw.fx_rates)
        using (currency, day)
)

-- A close that is the fund's price in the fund's currency is not in the stock's.
select * replace (if(is_converted, null, currency) as currency),
    avg(differs::int) over (partition by file, day, whole_currency) > 0.5 as do_most_differ
from (
    select *, abs(close / price - 1) < 0.002 and coalesce(
        upper(price_currency) <> whole_currency,
        is_priced_as_valued and whole_currency <> mode(whole_currency) over (partition by file)
    ) as is_converted
    from compared
);

-- A price far from the fund's own is another company's, or is adjusted. The id must not match it.
create table members as
select *
    replace (if(is_other, ticker || ' (' || coalesce(name, 'fund') || ')', security_id) as security_id),
    exists (from priced) and (close is null or is_other) as is_unpriced
from (select *, coalesce(differs and not do_most_differ, false) as is_other from checked);

create view unpriced as
select
    if(
        is_other,
        'Members whose close is over 10% from the fund''s price, because the ticker is another '
        || 'company''s or the close is adjusted',
        'Members without prices'
    ) as reason,
    ticker
        || if(is_other, format(' ({:.2f} in the fund on {}, {:.2f} here)', price, day, close), '')
        as item
from members where is_unpriced;

insert into passed_over select reason, item from unpriced, wanted where skips_unpriced;

insert into cautions
select reason || '; --skip-unpriced leaves them out', item from unpriced, wanted
where not skips_unpriced
union all
select 'Days on which most closes are far from the fund''s prices; check the date, the currency, '
    || 'and that the closes are as traded', concat_ws(' in ', day, nullif(whole_currency, 'USD'))
from checked where do_most_differ
union all
select 'Stocks with no closes yet, which are assumed to be quoted in whole units; if they are '
    || 'quoted in hundredths such as pence, import again after adding their prices', ticker
from checked where may_be_in_parts
union all
select 'Foreign stocks whose closes are in the fund''s currency, so their own is left empty', ticker
from checked where is_converted
union all
select 'There are no prices yet, so the ids are the fund''s tickers. Import again after adding '
    || 'prices, so that a ticker such as BRKB is matched with BRK.B.', null
where not exists (from priced);

delete from members where is_unpriced and (select skips_unpriced from wanted);

insert into passed_over
select 'Dates on which no member has prices', day::text from lines anti join members using (day);
