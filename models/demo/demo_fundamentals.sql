-- One row per synthetic company, period and version of its report.
-- Reports are quarterly and annual, on five fiscal calendars. They have the faults of real reports:
-- missing figures and periods, missing or impossible dates, and restatements a year later.

{% set flows = [
    'sales', 'gross_profit', 'ebit', 'interest_expense', 'net_income', 'net_income_common',
    'operating_cash_flow', 'capex', 'depreciation', 'dividends_paid'
] %}

with accounts as (
    select * from {{ ref('demo_accounts') }}
),

reports as (
    select
        *,
        'Q' as period_type
    from accounts
    -- One company in 53 files annual reports only.
    where number % 53 != 0
    union all
    select
        * replace (
            {% for flow in flows -%}
            (sum({{ flow }}) over fiscal_years)::bigint as {{ flow }}{{ ',' if not loop.last }}
            {% endfor %}
        ),
        'A' as period_type
    from accounts
    where number % 59 != 0
    window fiscal_years as (partition by number, fiscal_year)
    qualify fiscal_quarter = 4 and count(*) over fiscal_years = 4
),

drawn as (
    select
        *,
        {{ demo_integer('fault', 1, 200, 'number', "month + if(period_type = 'A', 200, 0)") }}
            as fault,
        unnest(if(fault between 31 and 35, [false, true], [false])) as is_restated
    from reports
    -- One company in 211 stops reporting in 2017.
    where not (number % 211 = 0 and month >= 60)
)

select
    company_id,
    period_end,
    period_type,
    case
        when is_restated then filing_date + 365
        when fault between 1 and 4 then null
        when fault = 5 then period_end
        when fault between 6 and 7 then filing_date + 150
        else filing_date
    end as available_date,
    if(period_type = 'A' or fault between 8 and 11, null, fiscal_quarter)::int as fiscal_quarter,
    if(fault in (12, 13), null, sales * if(is_restated, 0.95, 1))::bigint as sales,
    gross_profit,
    ebit,
    interest_expense,
    if(fault in (14, 15), null, net_income * if(is_restated, 0.6, 1))::bigint as net_income,
    if(fault in (15, 16), null, net_income_common * if(is_restated, 0.6, 1))::bigint
        as net_income_common,
    operating_cash_flow,
    -- Vendors disagree on the sign of money paid out.
    if(number % 3 = 0, -capex, capex) as capex,
    if(fault between 17 and 21, null, depreciation) as depreciation,
    if(number % 3 = 0, -dividends_paid, dividends_paid) as dividends_paid,
    if(fault in (22, 23), null, total_assets) as total_assets,
    total_liabilities,
    if(fault between 23 and 28, null, equity * if(is_restated, 0.9, 1))::bigint as equity,
    current_assets,
    current_liabilities,
    cash,
    total_debt,
    if(number % 23 = 0, null, employees) as employees
from drawn
where fault not in (29, 30) and coalesce(available_date, filing_date) <= date '2020-12-31'
