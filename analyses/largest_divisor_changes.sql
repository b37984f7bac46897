-- One row per portfolio and each of its ten largest divisor changes between reviews.
-- These are the actions to check first against the issuers' notices.

select
    portfolio_id,
    return_type,
    trade_date,
    cause,
    security_id,
    1e4 * (divisor_after / nullif(divisor_before, 0) - 1) as change_bp
from {{ ref('fct_divisor_changes') }}
where cause <> 'review'
qualify row_number() over (
        partition by portfolio_id
        order by
            abs(divisor_after / nullif(divisor_before, 0) - 1) desc,
            trade_date asc, return_type asc, sequence asc
    ) <= 10
order by portfolio_id asc, abs(change_bp) desc
