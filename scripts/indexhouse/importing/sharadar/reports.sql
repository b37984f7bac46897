-- Reports and share counts as first reported: the dimensions ARQ and ARY, converted to dollars with
-- fxusd. Sharadar's capex is net of disposals, and its debt includes operating leases. Share counts
-- are converted back to those of the period's last day.

-- The MR dimensions are restated, and dated at the period's end. They are used only if there is
-- nothing else, as in Sharadar's free sample, and then with a warning and no available_date.
create table filed as
select security_id, sf1.*, if(dimension like 'AR_', datekey, null) as available_date,
    if(dimension like '__Q', 'Q', 'A') as period_type
from sf1 inner join ids using (ticker)
where dimension in ('ARQ', 'ARY')
    or (dimension in ('MRQ', 'MRY') and not exists (from sf1 where dimension in ('ARQ', 'ARY')))
qualify row_number() over (
    partition by security_id, reportperiod, dimension, available_date
    order by lastupdated desc, sf1.rowid desc
) = 1;

create table imported_fundamentals as
with year_ends as (select distinct security_id, reportperiod as year_end
    from filed where period_type = 'A'),

in_own_currency as (
    select filed.security_id as company_id, reportperiod as period_end, period_type, available_date,
        if(period_type = 'Q', coalesce(
            try_cast(regexp_extract(fiscalperiod, 'Q([1-4])', 1) as int),
            (round((reportperiod - year_end) / 91.3)::int + 3) % 4 + 1
        ), null) as fiscal_quarter,
        if(fxusd > 0, fxusd, 1) as per_usd,
        revenue as sales, gp as gross_profit, coalesce(opinc, ebit) as ebit,
        intexp as interest_expense, netinc as net_income, netinccmn as net_income_common,
        ncfo as operating_cash_flow,
        -- Theirs is an inflow, net of disposals, and ours is read without its sign.
        if(capex > 0, 0, -capex) as capex,
        depamor as depreciation, abs(ncfdiv) as dividends_paid, assets as total_assets,
        liabilities as total_liabilities, equity, assetsc as current_assets,
        liabilitiesc as current_liabilities, cashneq as cash, debt as total_debt
    from filed asof left join year_ends
        on filed.security_id = year_ends.security_id and reportperiod >= year_end
)

select company_id, period_end, period_type, available_date, fiscal_quarter, 'USD' as currency,
    columns(* exclude (company_id, period_end, period_type,
        available_date, fiscal_quarter, per_usd))
    / per_usd
from in_own_currency;

-- A count is adjusted for later splits, so it cannot be used where those are unknown.
create table imported_shares as
select distinct on (security_id, reportperiod) security_id, reportperiod as as_of_date,
    available_date, round(sharesbas * coalesce(sharefactor, 1) / factor) as shares_outstanding
from filed inner join scales using (security_id)
where reportperiod >= from_date and reportperiod < until_date and shares_outstanding > 0
    and (exists (from actions) or reportperiod >= (
        select first_date from spans where spans.security_id = filed.security_id
    ))
order by available_date, dimension;

insert into passed_over
select 'Share counts whose later splits are unknown; give ACTIONS too', ticker
from filed anti join imported_shares using (security_id)
where sharesbas > 0 and not exists (from actions)
union all
select 'Dimensions of SF1 that are restated or trailing', dimension
from sf1 anti join filed using (dimension);

insert into cautions
select distinct 'SF1 has no ARQ or ARY rows, so its restated figures are used. They were not all '
    || 'known at the time. Each is treated as published after the default reporting delay.', null
from filed where available_date is null;
