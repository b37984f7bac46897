-- One row per filing that counts, numbered in order, with the last day that it reports on.
--
-- A reorganisation starts a new CIK, which may file as a shell before it has sales, while the old
-- CIK may go on filing as a subsidiary. So each CIK counts until the next one first reports sales.

create or replace temp table filings as
with filers as (
    select company, cik,
        coalesce(
            min(filed)
                filter (value > 0 and regexp_matches(tag::text, 'Revenue|NoninterestIncome')),
            min(filed)
        ) as started,
        lag(cik) over in_turn is null as is_first,
        lead(started) over in_turn as succeeded
    from facts group by company, cik
    window in_turn as (partition by company order by started, cik)
),

found as (
    select company, cik, filing, min(filed) as filed, bool_or(form like '10-K%') as is_annual,
        max(end_date) filter (start_date is not null and end_date < filed) as period_end
    from facts group by company, cik, filing
)

select found.*, (row_number() over (order by company, filed, filing))::int as turn
from found inner join filers using (company, cik)
where (is_first or filed >= started) and (succeeded is null or filed < succeeded);
