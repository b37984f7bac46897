-- Every review's weights are positive and sum to 1.

select
    'The weights of ' || periods.portfolio_id || ' on ' || periods.effective_date::string
    || ' sum to ' || totals.total::string || ', and the smallest is '
    || totals.least_weight::string || '. They must be positive and sum to 1.'
    || ' This is a fault in Indexhouse: please report it.' as message
from (
    select
        period_id,
        sum(weight) as total,
        min(weight) as least_weight
    from {{ ref('int_review_shares') }}
    group by period_id
) as totals
inner join {{ ref('int_periods') }} as periods on totals.period_id = periods.period_id
where not periods.has_given_shares
    and not coalesce(abs(totals.total - 1) < 1e-9 and totals.least_weight > 0, false)
