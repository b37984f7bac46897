-- One row per lot that is born of another lot, by the review that bought its first ancestor.
-- A birth has its parent's units times the link's ratio.

with recursive {{ follow_links('born', ref('int_review_shares'), ref('int_links')) }}

select
    origin_period_id,
    period_id,
    security_id,
    from_moment,
    {{ whole_quotient('from_moment', moment(1, 0)) }}::int as from_day,
    kind,
    sum(units) as units
from born
group by all
