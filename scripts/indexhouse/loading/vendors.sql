-- Restates vendor_rows as closes that were traded and actions that were paid.
-- Where adjusted closes come without a column of actions, the user's own actions undo them.

create or replace temp table supplied as
select
    security_id,
    ex_date,
    product(case action_type when 'split' then ratio when 'bonus' then 1 + ratio end) as split,
    list(case action_type when 'split' then ratio when 'bonus' then 1 + ratio end) as splits,
    sum(amount) filter (where action_type like '%dividend') as dividend,
    list(amount) filter (where action_type like '%dividend') as dividends
from raw.corporate_actions
where action_type in ('split', 'bonus', 'dividend', 'special_dividend', 'spin_off')
group by all;

create or replace temp table restated as
with supplied_by_close as (
    -- An action shows in the first close on or after its date.
    select
        vendor_rows.security_id,
        vendor_rows.trade_date,
        product(supplied.split) as supplied_split,
        sum(supplied.dividend) as supplied_dividend
    from supplied
    asof join vendor_rows
        on supplied.security_id = vendor_rows.security_id
        and supplied.ex_date <= vendor_rows.trade_date
    group by all
),

days as (
    select
        *,
        case
            when count(split) over security > 0 then nullif(split, 0)
            else supplied_split
        end as undone_split,
        count(dividend) over security > 0 as has_dividends,
        case when close > 0 then close end as true_close,
        lag(true_close ignore nulls) over in_order as previous_close,
        lag(adj_close / true_close ignore nulls) over in_order
        / (adj_close / true_close) as adjustment_step,
        -- A step must be larger than the rounding of the closes can explain.
        case
            when bool_and(adj_close = round(adj_close, 2)) over security then 0.02 / adj_close
            else 0.0001 + 0.0002 / adj_close
        end as rounding
    from vendor_rows
    left join supplied_by_close using (security_id, trade_date)
    where adjusted_for <> 'nothing'
    window
        security as (partition by security_id),
        in_order as (partition by security_id order by trade_date)
),

split_undone as (
    select
        *,
        coalesce(product(undone_split) over later, 1) as later_splits,
        -- Per share of today, as the vendor gives it.
        case
            when has_dividends then dividend
            when adjusted_for = 'splits' and 1 - adjustment_step > rounding
                then round(previous_close * (1 - adjustment_step), 4)
        end as vendor_dividend
    from days
    window later as (
        partition by security_id order by trade_date desc
        rows between unbounded preceding and 1 preceding
    )
),

-- Yahoo scales earlier closes by 1 - dividend / previous close. Undoing that for each later
-- dividend in turn comes to 1 + the sum of dividend / previous adjusted close.
dividends_undone as (
    select
        *,
        1 + coalesce(sum(
            case
                when adjusted_for = 'splits' then 0
                when has_dividends then dividend
                else supplied_dividend / later_splits
            end / previous_close
        ) over later, 0) as later_dividends
    from split_undone
    window later as (
        partition by security_id order by trade_date desc
        rows between unbounded preceding and 1 preceding
    )
)

select
    security_id,
    trade_date,
    close * later_splits * later_dividends as close,
    volume / later_splits as volume,
    vendor_dividend * later_splits as dividend,
    vendor_dividend as dividend_as_given,
    split,
    source_file,
    source_row
from dividends_undone
union all
select security_id, trade_date, close, volume, dividend, dividend, split, source_file, source_row
from vendor_rows
where adjusted_for = 'nothing';

-- With nothing to undo them, such closes put the dividends into the price index as well.
insert into raw.load_issues
select
    'prices', security_id, null, 'closes_include_dividends', min(source_file), 'used',
    min(source_file), null
from vendor_rows
anti join (from supplied where dividend > 0) as paid using (security_id)
where adjusted_for = 'splits and dividends'
group by security_id
having count(dividend) = 0;

-- Equal but for rounding: within 1%, or half a cent.
create or replace temp macro is_near(figure, others) as coalesce(
    list_min([abs(other - figure) for other in others]) <= greatest(figure / 100, 0.0051),
    false
);

create or replace temp table vendor_actions as
with filed as (
    select *, 'dividend' as action_type, dividend as amount, null::double as ratio
    from restated where dividend > 0
    union all
    select *, 'split', null, split
    from restated where split not in (0, 1)
)

select
    filed.*,
    supplied.security_id is not null as has_supplied,
    -- The vendor gives a day's total, which the user may have in parts.
    is_near(filed.amount, list_append(supplied.dividends, supplied.dividend))
    or is_near(filed.ratio, list_append(supplied.splits, supplied.split)) as is_repeated,
    not is_repeated and filed.amount is not null
    and is_near(filed.dividend_as_given, supplied.dividends) as is_copied_unadjusted,
    case filed.action_type when 'split' then supplied.dividend else supplied.split end is null
    or case filed.action_type when 'split' then supplied.split else supplied.dividend end
    is not null as may_overlap
from filed
left join supplied
    on filed.security_id = supplied.security_id and filed.trade_date = supplied.ex_date;

-- A dividend copied from the vendor's column is per share of today. The restated one serves.
delete from raw.corporate_actions as actions
using vendor_actions as vendor
where vendor.is_copied_unadjusted
    and actions.security_id = vendor.security_id and actions.ex_date = vendor.trade_date
    and actions.action_type like '%dividend'
    and is_near(vendor.dividend_as_given, [actions.amount]);

insert into raw.corporate_actions by name
select security_id, trade_date as ex_date, action_type, amount, ratio, source_file, source_row
from vendor_actions
where not is_repeated;

insert into raw.load_issues
select
    'corporate_actions',
    security_id,
    trade_date,
    case
        when is_repeated or is_copied_unadjusted then 'repeats_vendor_action'
        else 'differs_from_vendor_action'
    end,
    action_type || ' ' || round(coalesce(amount, ratio), 6) || ' in ' || source_file,
    case when is_repeated or is_copied_unadjusted then 'used_once' else 'used' end,
    source_file,
    source_row
from vendor_actions
where has_supplied and may_overlap;

-- The same payment under a record date, or a day out, would count twice.
insert into raw.load_issues
select
    'corporate_actions',
    vendor.security_id,
    supplied.ex_date,
    'differs_from_vendor_action',
    'dividend ' || round(vendor.amount, 6) || ' on ' || vendor.trade_date
    || ' in ' || vendor.source_file,
    'used',
    vendor.source_file,
    vendor.source_row
from vendor_actions as vendor
inner join supplied
    on vendor.security_id = supplied.security_id
    and abs(vendor.trade_date - supplied.ex_date) between 1 and 5
where not vendor.is_repeated and is_near(vendor.amount, supplied.dividends);

drop table supplied;
drop table vendor_actions;
drop macro is_near;
