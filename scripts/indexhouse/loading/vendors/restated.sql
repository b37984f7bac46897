-- The closes and volumes as traded. Where downloads overlap and agree but for rounding, the rows
-- become the same, and so count once.

create or replace temp table restated as
select
    days.security_id,
    days.trade_date,
    days.close * coalesce(factors.of_close, 1) as close,
    days.volume * coalesce(factors.of_volume, 1) as volume,
    days.currency,
    days.source_file,
    days.source_row,
    days.download,
    -- Half a cent of the adjusted close, and the error in a single-precision float.
    coalesce(0.006 * greatest(factors.of_close, 1) * (factors.of_close <> 1)::int, 0)
    + 1e-6 * abs(days.close) as doubt
from vendor_days as days
asof left join (select * replace (coalesce(download, '') as download) from vendor_factors) as factors
    on days.security_id = factors.security_id and days.download = factors.download
    and days.trade_date < factors.before;

update restated set close = best.close, volume = best.volume
from (
    from restated where download <> ''
    qualify row_number() over (partition by security_id, trade_date order by doubt, source_file) = 1
) as best
where restated.security_id = best.security_id and restated.trade_date = best.trade_date
    and abs(restated.close - best.close) <= restated.doubt + best.doubt;

drop table vendor_rows;
drop table vendor_days;
drop table vendor_events;
drop table vendor_factors;
drop table seams;
