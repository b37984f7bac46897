-- One row per company and date of a share count. The count comes from the filing's cover page, or
-- else its balance sheet, or else its average for the last period. A company with several share
-- classes has no count on its cover page.
--
-- A count is rejected if it is under 100,000 and another count in the same filing is over 100 times
-- as large, or if it is about 300 times larger or smaller than both of the others. A filing whose
-- counts are that far apart gets a note.
--
-- A count dated within the period is already restated for splits up to the filing, so it is given
-- the date of the filing. It is then used after the default delay for share counts.

create or replace temp table offered as
with given as (
    select company, turn, filings.filed, period_end, start_date, end_date, value,
        list_position([
            'EntityCommonStockSharesOutstanding', 'CommonStockSharesOutstanding',
            'WeightedAverageNumberOfSharesOutstandingBasic'
        ], tag::text) as way
    from facts inner join filings using (company, cik, filing)
    where value > 0 and (way = 1 or (way > 1 and end_date = period_end))
    qualify row_number() over (
        partition by turn, way order by end_date desc, start_date desc, value desc
    ) = 1
)

-- A nominal count is tiny beside another of its filing. One in the wrong unit is far from two.
select *, (value < 100000 and 100 * value < max(value) over filing)
    or (count(*) over filing = 3 and abs(log10(value / median(value) over filing)) > 2.5)
    as is_doubted
from given window filing as (partition by turn);

insert into doubted_counts
select company, filed from offered group by company, filed, turn
having bool_or(is_doubted) or max(value) > 300 * min(value);

insert into counts
select company, if(end_date <= period_end or end_date > filed, filed, end_date) as as_of_date,
    filed, value
from (from offered where not is_doubted qualify way = min(way) over (partition by turn))
qualify row_number() over (partition by company, as_of_date order by turn) = 1;
