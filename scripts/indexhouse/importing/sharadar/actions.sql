-- One row per corporate action, converted to the columns of corporate_actions.
--
-- Dividends are converted back to the amounts paid, and all count as regular. A step in closeadj
-- with no dividend or spin-off within a week is imported as a dividend that ACTIONS lacks, with a
-- note. Sharadar gives a spin-off both in shares and in dollars, and it is imported once.
--
-- A merged or delisted stock leaves on the next trading day, and only if its closes stop. The terms
-- in acquisitioncash and acquisitionstock are used if they are worth between 2/3 and 3/2 of the
-- last close: for a last close of 30, between 20 and 45. Otherwise the stock leaves at that close.
--
-- Kinds of action that are not known are reported and ignored.

create table kinds as
from (values
    ('split', 'split'), ('dividend', 'dividend'),
    ('spinoff', 'spin_off'), ('spinoffdividend', 'spin_off'),
    ('acquisitionby', 'merger'), ('acquisitioncash', 'merger'), ('acquisitionstock', 'merger'),
    -- Either may be the survivor's row, whatever Sharadar's dictionary says.
    ('mergerfrom', 'merger'), ('mergerto', 'merger'),
    ('delisted', 'delisting'), ('bankruptcyliquidation', 'delisting'),
    ('regulatorydelisting', 'delisting'), ('voluntarydelisting', 'delisting'),
    -- These mirror another row, or move no price.
    ('acquisitionof', null), ('spunofffrom', null), ('listed', null),
    ('initiated', null), ('relation', null), ('tickerchangefrom', null), ('tickerchangeto', null)
) as kinds (action, kind);

create table events as
select distinct own.security_id, actions.ticker, date, action, kind, value, contraticker,
    nullif(other.security_id, own.security_id) as other_id, round(value * factor, 10) as as_paid
from actions
inner join kinds using (action)
inner join ids as own using (ticker)
inner join scales using (security_id)
left join ids as other on contraticker = other.ticker
where date >= from_date and date < until_date;

-- A stock leaves only where its closes stop.
create table exits as
with closes as (
    select security_id, last_date from spans
    union all
    select security_id, max(trade_date) from raw.prices
    where security_id not in (select security_id from spans) group by all
)

select events.*, case
    when action in ('mergerfrom', 'mergerto')
        then coalesce(last_date <= date + 7 and last_date < (select max(last_date) from closes), false)
    else not exists (
        from quotes
        where quotes.security_id = events.security_id and trade_date between date + 8 and date + 21
    )
end as do_closes_stop
from events left join closes using (security_id) where kind in ('merger', 'delisting');

-- A merger's terms, and whether they are worth about the last close.
create table terms as
with given as (
    select security_id, max(date) as date, any_value(ticker) as ticker,
        max(as_paid) filter (action = 'acquisitioncash') as amount,
        max(value) filter (action = 'acquisitionstock') as ratio,
        min(other_id) filter (action = 'acquisitionstock') as acquirer_id
    from exits where do_closes_stop and action in ('acquisitioncash', 'acquisitionstock') and value > 0
    group by security_id
)

select given.*, coalesce(
    (coalesce(amount, 0) + if(ratio is null, 0, ratio * other.closeunadj)) / own.closeunadj
    between 2 / 3 and 3 / 2,
    false
) as do_fit
from given
asof left join quotes as own on given.security_id = own.security_id and date >= own.trade_date
asof left join quotes as other on acquirer_id = other.security_id and date >= other.trade_date;

-- A step up in the adjusted close with no action near it is a dividend that ACTIONS has lost.
create table lost_dividends as
with steps as (
    select security_id, trade_date as ex_date, closeadj * scale / closeunadj as adjustment,
        adjustment / lag(adjustment) over days - 1 as step, round(step * closeunadj, 4) as amount,
        0.0005 + 0.003 / least(closeadj, closeunadj / scale, lag(closeadj) over days) as rounding
    from quotes where closeadj > 0 and scale > 0 and exists (from actions)
    window days as (partition by security_id, source_file order by trade_date)
    qualify step > rounding
)

select security_id, ex_date, amount from steps
where not exists (
    from events
    where events.security_id = steps.security_id and kind in ('dividend', 'spin_off')
        and abs(date - ex_date) <= 7
) and (security_id, ex_date) not in (select (security_id, ex_date) from splits);

create table imported_corporate_actions as
with dividends as (
    select security_id, date as ex_date, as_paid as amount from events
    where kind = 'dividend' and value > 0
    union all
    select security_id, trade_date, round(dividends * row_factor, 10) from traded
    where dividends > 0 and not exists (from actions)
    union all
    from lost_dividends
),

-- A spin-off is given in shares and again in dollars. The shares are used if the child trades.
spin_offs as (
    select security_id, date as ex_date, any_value(other_id) as other_security_id,
        max(value) filter (action = 'spinoff' and other_id is not null) as ratio,
        max(as_paid) filter (action = 'spinoffdividend') as amount
    from events where kind = 'spin_off' and value > 0
    group by security_id, date, contraticker
),

-- One exit has several rows, dated on the last day of trading. Their value is a market cap.
last_days as (
    select security_id, date, bool_or(kind = 'merger') as is_merger,
        min(other_id) filter (kind = 'merger') as other_security_id
    from exits where do_closes_stop group by all
    union all
    select security_id, coalesce(lastpricedate, last_date), false, null
    from listed inner join ids using (ticker) inner join spans using (security_id)
    where isdelisted and security_id not in (select security_id from exits where do_closes_stop)
),

open_days as (select distinct trade_date from quotes)

select security_id, ex_date, 'split' as action_type, ratio from splits
union all by name
select *, 'dividend' as action_type from dividends
union all by name
select spin_offs.* replace (if(ratio > 0 and first_date <= ex_date, null, amount) as amount),
    'spin_off' as action_type
from spin_offs left join spans on other_security_id = spans.security_id
union all by name
select distinct on (security_id, ex_date) security_id, amount, ratio,
    coalesce(acquirer_id, other_security_id) as other_security_id,
    if(trade_date <= date + 7, trade_date, date + [1, 1, 1, 1, 3, 2, 1][isodow(date)]) as ex_date,
    if(is_merger, 'merger', 'delisting') as action_type
from (
    select last_days.* replace (is_merger or terms.date is not null as is_merger), trade_date,
        amount, ratio, acquirer_id
    from last_days
    left join terms on last_days.security_id = terms.security_id and do_fit
        and abs(last_days.date - terms.date) <= 7
    asof left join open_days on last_days.date < trade_date
    order by is_merger desc
);

insert into passed_over
select 'Kinds of action that are not known', action || ' (' || count(*) || ' rows)'
from actions anti join kinds using (action) group by action
union all
select 'Splits and payments without a value above zero', ticker || ' ' || date
from events where kind in ('split', 'dividend', 'spin_off') and not coalesce(value > 0, false)
union all
select 'Mergers and delistings after which the stock still has closes', ticker || ' '
    || date from exits
where not do_closes_stop and action not in ('mergerfrom', 'mergerto')
union all
select 'Merger terms that cannot be valued or are far from the last close, so the stock leaves at '
    || 'that close',
    ticker || ' ' || date
from terms where not do_fit;

insert into cautions
select 'Dividends that ACTIONS lacks, inferred from the adjusted close; ACTIONS may be truncated',
    ticker || ' ' || ex_date
from lost_dividends inner join ids using (security_id);

insert into cautions
select 'Spin-offs with no value. A build that holds the parent will stop until you give the '
    || 'amount in corporate_actions', ticker || ' (id ' || security_id || ') ' || ex_date
from imported_corporate_actions inner join ids using (security_id)
where action_type = 'spin_off' and amount is null
    and (ratio is null or other_security_id not in (select security_id from spans));
