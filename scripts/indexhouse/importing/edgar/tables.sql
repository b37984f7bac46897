-- The facts of one batch of companies, and the results of all batches.

create temp table facts (
    company int, cik int, tag text, start_date date, end_date date, value double,
    filing text, form text, filed date
);

create table reports (
    company int, period_end date, period_type text, available_date date, fiscal_quarter int,
    sales double, gross_profit double, ebit double, interest_expense double, net_income double,
    net_income_common double, operating_cash_flow double, capex double, depreciation double,
    dividends_paid double, total_assets double, total_liabilities double, equity double,
    current_assets double, current_liabilities double, cash double, total_debt double
);

create table counts (company int, as_of_date date, available_date date, shares_outstanding double);
create table doubted_counts (company int, filed date);
