-- One row per reference date, company and period end that a book value may come from.
-- Rulebook section 5.2. Book value is divided by the reference date's price times the share count
-- of the report's own period, adjusted for later splits. A share class that had no count by the end
-- of that period adds nothing.

with periods as (
    select distinct
        reference_date,
        company_id,
        period_end
    from {{ ref('int_strataquant_reports') }}
    where periods_back <= 1
),

classes as (
    select * from {{ ref('int_snapshots') }}
    where is_counted_class
),

counts as (
    select * from {{ ref('int_share_counts') }}
),

class_caps as (
    select
        periods.*,
        classes.price * classes.split_factor * max_by(counts.unit_shares, counts.as_of_date) as cap
    from periods
    inner join classes
        on periods.reference_date = classes.reference_date
        and periods.company_id = classes.company_id
    -- An inner join leads the planner to pair every class with every count first.
    left join counts
        on classes.security_id = counts.security_id
        and periods.period_end >= counts.as_of_date
        and periods.reference_date >= counts.known_date
    group by
        periods.reference_date, periods.company_id, periods.period_end,
        classes.security_id, classes.price, classes.split_factor
    having count(counts.security_id) > 0
)

select
    reference_date,
    company_id,
    period_end,
    {{ whole_dollars('sum(cap)') }} as book_cap
from class_caps
group by reference_date, company_id, period_end
