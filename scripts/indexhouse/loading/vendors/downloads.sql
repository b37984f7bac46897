-- Finds where one download of a security ends and the next begins, before repeated rows are dropped.

update vendor_rows set download = source_file
where security_id in (
    select security_id from vendor_rows
    where (security_id, trade_date) in (
        select (security_id, trade_date) from vendor_rows
        group by security_id, trade_date having count(*) > 1
    )
    group by security_id, trade_date
    having count(distinct source_file) > 1
        and count(distinct (close, volume, dividend, split, adj_close, traded_close, vendor)) > 1
);

-- Files that share a day, or whose days mingle, were saved together.
create or replace temp table seams as
with pieces as (
    select security_id, download, min(trade_date) as trade_date, max(trade_date) as last_date
    from vendor_rows
    where close > 0
    group by security_id, download, source_file
)

select security_id, coalesce(download, '') as download, trade_date from pieces
qualify trade_date > max(last_date) over (
    partition by security_id, download order by trade_date
    rows between unbounded preceding and 1 preceding
);
