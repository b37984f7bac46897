-- One row per filing and figure of a quarter, a year or a balance sheet, where the filing is the
-- first to give that figure or changes it.
--
-- A quarter that no filing reports is derived as a longer span minus a shorter one with the same
-- start: the fourth quarter is the year minus the first nine months. It is derived again only when
-- the shorter span has been restated too. If only the longer span was restated, and its sales moved
-- by over 5%, the two no longer describe the same business, so the figure is left out until they
-- do.

-- A filing that changes earlier sales by this much has a business more or less in it.
create or replace temp macro differs(value, earlier) as abs(value - earlier) > 0.05 * abs(earlier);

-- A later filing may repeat only a near tag, or a part of sales, or a line or two of a balance
-- sheet. None of these replaces what is known.
create or replace temp table versions as
with parts as (
    select company, start_date, end_date, figure, turn, value as total, unnest(sales_tags) as part
    from figures where figure = 'sales'
),

wholes as (
    select figures.* from figures
    anti join (from parts where part < total) as parts
        on figures.company = parts.company and figures.figure = parts.figure
        and figures.start_date = parts.start_date and figures.end_date = parts.end_date
        and figures.value = parts.part and figures.turn > parts.turn
),

revisions as (
    select * from wholes
    qualify start_date is not null or is_whole_sheet
        or turn = min(turn) over (partition by company, start_date, end_date, figure)
),

-- Once a span's sales are recast, any tag of the new business is better than one of the old.
eras as (
    select *,
        count(*) filter (is_recast) over (partition by company, start_date, end_date order by turn) as era
    from (
        select *,
            figure = 'sales' and differs(value, lag(value) over (
                partition by company, start_date, end_date, figure order by turn
            )) as is_recast
        from revisions
    )
),

best as (
    select * from eras
    qualify (is_whole_sheet and figure <> 'total_debt')
        or way = min(way)
            over (partition by company, start_date, end_date, figure, era order by turn)
)

select company, turn, start_date, end_date, figure, value,
    lag(turn) over history as turn_before,
    lag(value) over history as value_before
from best
window history as (partition by company, start_date, end_date, figure order by turn);

-- Cash flows run from the year's start, and a fourth quarter is seldom filed. Such a quarter is a
-- long span less a short one, provided that both describe the same business.
create or replace temp table differences as
with spans as (
    select distinct company, start_date, end_date from versions where start_date is not null
),

pairs as (
    select company, start_date, long.end_date, short.end_date as short_end
    from spans as long inner join spans as short using (company, start_date)
    where long.end_date - short.end_date between 77 and 125
),

-- Profits go with sales. Any other figure may still cover the business that was sold.
recasts as (
    select distinct turn,
        unnest(if(figure = 'sales', ['sales', 'gross_profit', 'ebit'], [figure])) as figure
    from versions
    where start_date is not null and differs(value, value_before)
    qualify bool_or(versions.figure = 'sales') over (partition by turn)
),

legs as (
    select long.*, pairs.short_end, short.turn as short_turn, short.value as short_value,
        lag(short.value) over (
            partition by long.company, long.start_date, long.end_date, short_end, long.figure
            order by long.turn
        ) as short_before
    from versions as long
    inner join pairs using (company, start_date, end_date)
    asof join versions as short
        on long.company = short.company and long.start_date = short.start_date
        and pairs.short_end = short.end_date and long.figure = short.figure
        and long.turn >= short.turn
)

select company, turn, short_end + 1 as start_date, end_date, figure, value - short_value as value
from legs
where
    case
        when short_turn = turn then true
        when turn_before is not null
            then short_turn > turn_before and short_value is distinct from short_before
        else (turn, figure) not in (select (turn, figure) from recasts)
            or short_turn in (select turn from recasts)
    end
    and (
        value >= short_value or figure not in ('sales', 'capex', 'depreciation', 'dividends_paid')
    );

create or replace temp table flows as
with spans as (
    select *, false as is_derived from versions where start_date is not null
    union all by name
    select *, true as is_derived from differences
),

typed as (
    select *,
        case
            when end_date - start_date between 76 and 125 then 'Q'
            when end_date - start_date between 350 and 380 then 'A'
        end as period_type
    from spans where period_type is not null
)

-- Once a quarter has been filed, no difference replaces it.
select company, turn, end_date, period_type, figure,
    first(value order by is_derived, start_date) as value
from typed
group by company, turn, end_date, period_type, figure
qualify bool_and(is_derived) = bool_and(bool_and(is_derived)) over (
    partition by company, end_date, period_type, figure order by turn
);
