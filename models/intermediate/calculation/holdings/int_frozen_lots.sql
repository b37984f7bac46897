-- One row per review, frozen holding and earlier review that bought it.
-- What the lot is worth as a share of the notional, with its units as yet unscaled.

select
    lots.period_id,
    lots.origin_period_id,
    lots.security_id,
    sum(lots.units * coalesce(factors.factor, 1) * returns.price) / {{ notional() }}
        as share_of_notional
from {{ ref('int_born_lots') }} as lots
inner join {{ ref('int_periods') }} as periods on lots.period_id = periods.period_id
inner join {{ ref('int_converted_prices') }} as returns
    on lots.security_id = returns.security_id and lots.from_day = returns.day_number
{{ join_share_factor(
    ref('int_share_factors'), 'factors', 'periods.policy', 'lots.security_id', 'lots.from_moment'
) }}
where lots.kind = 'frozen' and not periods.has_given_shares
group by lots.period_id, lots.origin_period_id, lots.security_id
