-- One row per close on which something happened, with the evidence of what the closes are.

-- Yahoo's closes are single-precision floats.
create or replace temp macro is_cents(figure) as
abs(figure * 100 - round(figure * 100)) < 0.002 + figure * 2e-5;

create or replace temp table vendor_days as
with given as (
    -- Beside a traded close, the close, volume and dividend are per share of today.
    select *, if(traded_close > 0 and close > 0, traded_close / close, null) as scale
    from vendor_rows
)

select * replace (
    coalesce(download, '') as download,
    coalesce(traded_close, close) as close,
    volume / coalesce(scale, 1) as volume,
    dividend * coalesce(scale, 1) as dividend
)
from given;

create or replace temp table vendor_events as
with files as (
    select
        security_id,
        source_file,
        count(dividend) > 0 as lists_dividends,
        count(split) > 0 as lists_splits,
        bool_and(close = round(close, 2)) as is_rounded,
        case
            when bool_and(adj_close = round(adj_close, 2)) then 0.02
            when bool_and(adj_close = round(adj_close, 3)) then 0.002
            else 0.0002
        end as adj_error
    from vendor_days
    group by all
),

actions as (
    select security_id, download, trade_date as ex_date, source_file, source_row,
        unnest(['split', 'dividend']) as action_type,
        unnest([nullif(nullif(split, 0), 1), nullif(dividend, 0)]) as size,
        null::bigint as filed_row
    from vendor_days
    where dividend > 0 or split not in (0, 1)
    union all
    select security_id, download, ex_date, source_file, source_row, action_type,
        case action_type when 'split' then ratio when 'bonus' then 1 + ratio else amount end,
        filed.rowid
    from raw.corporate_actions as filed
    inner join (
        select security_id, download, min(trade_date) as first_date, max(trade_date) as last_date
        from vendor_days group by all
    ) as spans using (security_id)
    where action_type in ('split', 'bonus', 'dividend', 'special_dividend', 'spin_off', 'rights')
        and ex_date between first_date and last_date
),

-- An action shows in the first close on or after its date.
shown as (
    select
        actions.security_id,
        actions.download,
        coalesce(closes.trade_date, ex_date) as trade_date,
        list(
            (ex_date, action_type, size, actions.source_file, actions.source_row, filed_row)
            order by ex_date
        ) as actions
    from (from actions where coalesce(size, filed_row) is not null) as actions
    asof left join (from vendor_days where close > 0) as closes
        on actions.security_id = closes.security_id and actions.download = closes.download
        and actions.ex_date <= closes.trade_date
    group by all
),

days as (
    select
        *,
        seams.trade_date is not null as is_seam,
        if(close > 0 and adj_close > 0, adj_close / close, null) as adj_ratio,
        row_number() over in_order as place,
        lag(close) over in_order as close_1,
        lag(close, 2) over in_order as close_2,
        lag(close, 3) over in_order as close_3,
        lag(close, 4) over in_order as close_4,
        lag(close, 5) over in_order as close_5,
        ln(if(close > 0 and close_1 > 0, close / close_1, null)) as move,
        lag(adj_ratio ignore nulls) over in_order as previous_adj_ratio,
        -- How much more the adjusted close gained than the close, and how much rounding explains.
        ln(adj_ratio / previous_adj_ratio) as adj_step,
        0.0001 + adj_error / least(adj_close, close, close_1, close_1 * previous_adj_ratio)
            as rounding,
        lag(scale) over in_order as previous_scale,
        ln(previous_scale / scale) as scale_step,
        0.0001 + 0.01 / least(close, close_1) + 0.001 * scale / close as scale_rounding,
        coalesce(abs(adj_step) > rounding or actions is not null or is_seam, false) as may_step
    from vendor_days
    left join shown using (security_id, download, trade_date)
    left join seams using (security_id, download, trade_date)
    inner join files using (security_id, source_file)
    where close > 0 or actions is not null
    window in_order as (partition by security_id, download order by trade_date)
),

stretches as materialized (
    select
        *,
        count_if(may_step) over in_order as stretch,
        place - max(if(actions is null and not is_seam, 1, place)) over (
            in_order rows between unbounded preceding and 1 preceding
        ) as closes_since_action
    from days
    window in_order as (partition by security_id, download order by trade_date)
),

-- Over the days between two steps, the rounding of the closes averages out.
mean_steps as (
    select
        security_id, download, stretch,
        sum(adj_close) filter (adj_ratio > 0) / sum(close) filter (adj_ratio > 0) as mean_ratio,
        ln(mean_ratio / lag(mean_ratio) over (
            partition by security_id, download order by stretch
        )) as mean_step
    from stretches
    group by security_id, download, stretch
),

habits as (
    select
        security_id,
        -- A standard deviation that one wild day, or a very short file, cannot take far.
        list(least(abs(move), 0.1)) filter (not may_step and move is not null) as moves,
        coalesce(
            (0.002 + 1.25 * (list_sum(moves) - list_max(moves) * (len(moves) > 2)::int))
            / (len(moves) - (len(moves) > 2)::int),
            0.015
        ) as noise,
        is_cents(arg_max(close, trade_date)) as ends_in_cents,
        coalesce(max(abs(adj_step)) filter (not may_step), 0) as adj_noise,
        -- An adjusted close never loses a little on the close, but where a new download starts.
        count_if(adj_step between -0.15 and -rounding and previous_adj_ratio <> 1)
        > greatest(2, count_if(adj_step > rounding) / 3) as has_stray_adj
    from stretches
    group by security_id
)

select
    security_id, download, trade_date, source_file, source_row, vendor, actions, is_seam,
    lists_dividends, lists_splits, is_rounded, move, noise, coalesce(rounding, 0) as rounding,
    adj_noise, has_stray_adj,
    list_filter(
        [close_1, close_2, close_3, close_4, close_5][:coalesce(closes_since_action, 1)],
        lambda each: each > 0
    ) as previous_closes,
    ends_in_cents,
    adj_ratio > 0 and not has_stray_adj as has_adj,
    if(has_adj, previous_adj_ratio, null) as previous_adj_ratio,
    if(has_adj and adj_step is not null, if(may_step, mean_step, 0), null) as adj_step,
    -- Where the two closes were the same the day before, it is a new download that starts.
    if(
        abs(scale_step) > scale_rounding
        and (abs(ln(previous_scale)) > scale_rounding or abs(move + scale_step) < abs(move) - 0.2),
        scale_step,
        null
    ) as scale_step,
    scale_rounding,
    scale is not null as has_traded_close
from stretches
inner join habits using (security_id)
inner join mean_steps using (security_id, download, stretch)
-- Rows added to a file may start with a split's step, or where whole cents end.
where may_step or move is null or abs(scale_step) > scale_rounding
    or abs(move) > least(6 * noise, 0.15)
    or (is_cents(close_1) and is_cents(close_2) and is_cents(close_3) and not is_cents(close))
order by security_id, download, trade_date desc;

drop macro is_cents;
