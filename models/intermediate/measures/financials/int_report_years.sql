-- One row per company, refresh, type of report and year, counted back from the latest report.
-- A year is one annual report, or four consecutive quarters that all have the figure.

{{ config(meta={'is_scratch': true}) }}

with refreshes as (
    select * from {{ ref('int_report_refreshes') }}
),

reports as (
    select * from {{ ref('int_reports') }}
),

latest as (
    select
        refreshes.company_id,
        refreshes.from_date,
        reports.period_type,
        max(reports.period_end) as latest_end,
        case when max(refreshes.goes_far_back) then 10 else 4 end as year_count,
        case when reports.period_type = 'Q' then 4 else 1 end as periods_a_year
    from refreshes
    inner join reports
        on refreshes.company_id = reports.company_id
        and refreshes.from_date >= reports.known_date
        and refreshes.expired_through < reports.period_end
    group by refreshes.company_id, refreshes.from_date, reports.period_type
),

counted as (
    select
        latest.*,
        reports.period_end,
        round(
            {{ days_between('reports.period_end', 'latest.latest_end') }}
            * latest.periods_a_year / 365.25e0
        )::int as periods_back
    from latest
    inner join reports
        on latest.company_id = reports.company_id
        and latest.period_type = reports.period_type
        and latest.from_date >= reports.known_date
    where reports.is_first_report
),

-- A change of fiscal year can put two reports in one place: the later one serves.
periods as (
    select
        company_id,
        from_date,
        period_type,
        periods_a_year,
        periods_back,
        max(period_end) as period_end
    from counted
    where periods_back < year_count * periods_a_year
    group by all
)

select
    periods.company_id,
    periods.from_date,
    periods.period_type,
    {% for item in flow_items() %}
    case when count(reports.{{ item }}) = periods.periods_a_year then sum(reports.{{ item }}) end
        as {{ item }},
    {% endfor %}
    max(reports.period_end) as year_end,
    max(reports.known_date) as known_date,
    not min(reports.is_first_report) as is_restated,
    {{ whole_quotient('periods.periods_back', 'periods.periods_a_year') }}::int as years_back
from periods
inner join reports
    on periods.company_id = reports.company_id
    and periods.period_type = reports.period_type
    and periods.period_end = reports.period_end
    and periods.from_date >= reports.known_date
    and periods.from_date < reports.superseded_date
group by
    periods.company_id, periods.from_date, periods.period_type, periods.periods_a_year, years_back
