-- One row per close at which indices are described, and security that any portfolio then holds.
-- Those are the closes at which an index ends or a review takes effect. A reader that filters on
-- `occasion` works out nothing for the other kind.

{{ config(materialized='view') }}

with ends as (
    select
        max(trade_date) as trade_date,
        max(day_number) as day_number
    from {{ ref('int_index_levels') }}
    group by index_id
),

held as (
    select
        'end' as occasion,
        ends.trade_date,
        ends.day_number,
        spans.security_id
    from ends
    inner join {{ ref('int_holding_spans') }} as spans
        on {{ is_in_span('ends.day_number', 'spans') }}
    union all
    select
        'review' as occasion,
        periods.effective_date as trade_date,
        periods.start_day as day_number,
        spans.security_id
    from {{ ref('int_periods') }} as periods
    inner join {{ ref('int_holding_spans') }} as spans
        on periods.period_id = spans.period_id and {{ is_in_span('periods.start_day', 'spans') }}
)

select distinct
    held.*,
    coalesce(securities.company_id, held.security_id) as company_id
from held
left join {{ ref('stg_securities') }} as securities
    on held.security_id = securities.security_id
    and held.trade_date >= securities.valid_from
    and held.trade_date < securities.valid_to
