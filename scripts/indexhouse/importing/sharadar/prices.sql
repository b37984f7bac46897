-- Closes (closeunadj) and volumes as traded, and the splits for which Sharadar has adjusted
-- everything else. A split that ACTIONS lacks is inferred from a step in the ratio of the
-- unadjusted close to the adjusted one.

-- Of two rows for a day, the later wins. `scale` is what its figures are divided by, to within
-- `blur`: an adjusted close has three decimals.
create table quotes as
select security_id, date as trade_date, closeunadj, closeadj, volume, dividends, source_file,
    if(close > 0 and closeunadj > 0, closeunadj / close, null) as scale,
    0.001 / least(close, closeunadj) + 0.001 as blur
from sep inner join ids using (ticker)
qualify row_number()
    over (partition by security_id, date order by lastupdated desc, sep.rowid desc) = 1;

create table spans as
select security_id, min(trade_date) as first_date, max(trade_date) as last_date,
    arg_max({scale: scale, blur: blur, day: trade_date}, trade_date) filter (scale > 0) as latest
from quotes group by security_id;

create table filed_splits as
select security_id, date as ex_date, arg_max(value, actions.rowid) as ratio
from actions inner join ids using (ticker)
where action = 'split' and value > 0 and value <> 1
group by all;

-- A split that ACTIONS lacks shows as a step in the scale.
create table splits as
with steps as (
    select security_id, trade_date as ex_date, lag(scale) over days / scale as ratio,
        lag(blur) over days + blur as both_blurs
    from quotes
    where scale > 0 and security_id in (
        select security_id from quotes group by all having max(scale) > 1.002 * min(scale)
    )
    window days as (partition by security_id, source_file order by trade_date)
    qualify abs(ln(ratio)) > 2 * both_blurs
),

-- The simplest fraction that the rounding allows.
simplest as (
    select security_id, ex_date, coalesce(
        list_filter(
            list_transform(range(1, 101), lambda old: round(ratio * old) / old),
            lambda near: abs(near / ratio - 1) < both_blurs / 2
        )[1],
        ratio
    ) as ratio
    from steps
)

select *, true as is_filed from filed_splits
union all
select distinct *, false from simplest
where not exists (
    from filed_splits as filed
    where filed.security_id = simplest.security_id and abs(filed.ex_date - simplest.ex_date) <= 7
);

insert into cautions
select 'Splits that ACTIONS lacks, inferred from the closes', ticker || ' ' || ex_date
from splits inner join ids using (security_id) where not is_filed and exists (from actions);

-- One row per security and run of days: what a figure per share must be multiplied by.
-- The last close also shows any splits between the end of the tables and the download.
create table scales as
with unseen as (
    select spans.security_id, latest.scale / coalesce(product(ratio), 1) as rest
    from spans left join splits on spans.security_id = splits.security_id and ex_date > latest.day
    group by spans.security_id, latest
    having abs(ln(rest)) > latest.blur
),

steps as (
    select security_id, ex_date, ratio from splits
    union all
    select distinct security_id, date '9999-12-31', coalesce(rest, 1)
    from ids left join unseen using (security_id)
)

select security_id, ex_date as until_date,
    lag(ex_date, 1, date '0001-01-01') over (partition by security_id order by ex_date)
        as from_date,
    product(ratio) over (partition by security_id order by ex_date desc) as factor
from steps;

-- A row from before a split that came after its download has its own scale.
create view traded as
select quotes.*, if(abs(ln(scale / factor)) > blur, scale, factor) as row_factor
from quotes inner join scales using (security_id)
where trade_date >= from_date and trade_date < until_date;

create view imported_prices as
select security_id, trade_date, closeunadj as close,
    if(volume >= 0, round(volume / row_factor), null) as volume
from traded;
