-- One row per company, period and day on which any of its figures changed, with all its figures.

insert into reports by name
with found as (
    select company, end_date, period_type, min(turn) as first_turn, count(*) as figures
    from flows where figure in ('sales', 'net_income') group by all
),

-- A filing may misdate a period by some days. The date that came first is kept.
periods as (
    select * from found
    where not exists (
        from found as other
        where other.company = found.company and other.period_type = found.period_type
            and abs(other.end_date - found.end_date) < 45
            and (other.first_turn, -other.figures, other.end_date)
            < (found.first_turn, -found.figures, found.end_date)
    )
),

-- Counted from the last year's end, or else back from the next.
quarters as (
    select periods.company, periods.end_date,
        (round((periods.end_date - arg_min(
            years.end_date,
            (years.end_date > periods.end_date, abs(years.end_date - periods.end_date))
        )) / 91.3)::int + 399) % 4 + 1 as fiscal_quarter
    from periods inner join periods as years using (company)
    where periods.period_type = 'Q' and years.period_type = 'A'
    group by periods.company, periods.end_date
),

-- A period whose sales are recast forgets its old profits. NaN marks that until the end.
recast as (
    select company, end_date, period_type, turn from flows where figure = 'sales'
    qualify differs(value,
        lag(value) over (partition by company, end_date, period_type order by turn))
),

news as (
    select company, end_date, period_type, first_turn, turn,
        unnest(['gross_profit', 'ebit']) as figure,
        'nan'::double as value
    from recast inner join periods using (company, end_date, period_type)
    union all
    select company, end_date, period_type, first_turn, turn, figure, value
    from flows inner join periods using (company, end_date, period_type)
    union all
    select company, end_date, period_type, first_turn, turn, figure, value
    from versions inner join periods using (company, end_date)
    where start_date is null
),

daily as (
    pivot (
        select news.company, end_date, period_type, filed, figure, news.turn, value
        from news inner join filings on greatest(news.turn, first_turn) = filings.turn
    )
    on figure in (
        'sales', 'gross_profit', 'ebit', 'interest_expense', 'net_income', 'net_income_common',
        'operating_cash_flow', 'capex', 'depreciation', 'dividends_paid', 'total_assets',
        'total_liabilities', 'equity', 'current_assets', 'current_liabilities', 'cash', 'total_debt'
    )
    using arg_max(value, (turn, not isnan(value)))
),

known as (
    select company, end_date, period_type, filed,
        nullif(
            last(columns(* exclude (company, end_date, period_type, filed)) ignore nulls)
                over history,
            'nan'::double
        )
    from daily
    window history as (partition by company, end_date, period_type order by filed)
),

changed as (
    select *, [*columns(* exclude (company, end_date, period_type, filed))] as figures from known
    qualify figures is distinct from
        lag(figures) over (partition by company, end_date, period_type order by filed)
)

select changed.* exclude (figures, end_date, filed), end_date as period_end,
    filed as available_date, if(period_type = 'Q', fiscal_quarter, null) as fiscal_quarter
from changed left join quarters using (company, end_date);
