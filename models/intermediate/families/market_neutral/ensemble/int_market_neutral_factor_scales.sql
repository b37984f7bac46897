-- One row per review and factor that a signal uses.
-- Ratios have wild tails, so a factor is centred on its median over the universe and cut off a
-- sixteenth of the way in from each end.

select
    members.review_id,
    members.reference_date,
    factors.factor,
    percentile_disc(0.0625) within group (order by factors.value) as low,
    percentile_disc(0.5) within group (order by factors.value) as middle,
    percentile_disc(0.9375) within group (order by factors.value) as high
from {{ ref('int_factors') }} as factors
inner join {{ ref('int_market_neutral_members') }} as members
    on factors.reference_date = members.reference_date and factors.security_id = members.security_id
where factors.factor in (select used.factor from {{ ref('market_neutral_signal_factors') }} as used)
group by members.review_id, members.reference_date, factors.factor
