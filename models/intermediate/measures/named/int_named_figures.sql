-- One row per request for a column of fundamentals and security whose company has reported it.
-- As in the factor library, a flow covers a year and its earlier years keep to the same source. A
-- balance is the latest, or that of four to six quarters before, and a year more for each further.

{{ config(tags='figures') }}

with requests as (
    select distinct
        request_id,
        measure,
        years_ago,
        on_date as reference_date
    from {{ ref('int_measure_requests') }}
    where kind = 'report'
),

asked as (
    select
        requests.*,
        refreshes.company_id,
        refreshes.from_date,
        refreshes.expired_through
    from requests
    inner join {{ ref('int_report_refreshes') }} as refreshes
        on requests.reference_date >= refreshes.from_date
        and requests.reference_date < refreshes.to_date
),

years as (
    {{ restated_years() }}
),

flows as (
    select
        asked.*,
        years.period_type,
        years.years_back,
        {{ column_named('asked.measure', 'years', flow_items()) }} as figure
    from asked
    inner join years
        on asked.company_id = years.company_id
        and asked.from_date = years.from_date
        and years.years_back in (0, asked.years_ago)
    where asked.measure in {{ texts(flow_items()) }}
),

reported as (
    select
        asked.*,
        reports.period_end,
        {{ recency('reports') }} as recency,
        {{ column_named('asked.measure', 'reports', balance_items()) }} as figure
    from asked
    inner join {{ ref('int_reports') }} as reports
        on asked.company_id = reports.company_id
        and asked.from_date >= reports.known_date
        and asked.from_date < reports.superseded_date
    where asked.measure in {{ texts(balance_items()) }}
),

balances as (
    select
        *,
        max(period_end) over (partition by request_id, company_id) as latest_end
    from reported
    where figure is not null
),

figures as (
    select
        request_id,
        company_id,
        {{ flow_of_year('figure', 'years_ago') }} as figure
    from flows
    group by request_id, company_id
    union all
    select
        request_id,
        company_id,
        max_by(figure, recency) as figure
    from balances
    where latest_end > expired_through and (
            years_ago = 0
            or {{ days_between('period_end', 'latest_end') }} - 365 * (years_ago - 1)
            between 320 and 560
        )
    group by request_id, company_id
)

select
    request_id,
    stocks.security_id,
    case when requests.measure = 'employees' then figure else {{ reported('figure') }} end as value
from figures
inner join requests using (request_id)
inner join {{ ref('int_snapshots') }} as stocks using (company_id, reference_date)
{{ join_report_rate() }}
