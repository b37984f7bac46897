-- One row per review that is tied to another by a frozen holding.
-- Frozen holdings keep their shares, and the other members share the rest of the notional. Those
-- shares were scaled in turn by the review that bought them, so the scale is a sum over chains.
-- Because the notional is fixed, a frozen holding's weight shifts by the portfolio's return since
-- its last review. The build stops if frozen holdings are worth the whole notional. A basket given
-- in shares has no notional, so its frozen holdings are held beside the shares given.

-- share(p, o) = the share of the notional, at review p, of the frozen lots that review o bought.
with recursive frozen as (
    select
        period_id,
        origin_period_id,
        sum(share_of_notional) as share_of_notional
    from {{ ref('int_frozen_lots') }}
    group by period_id, origin_period_id
),

-- scale(p) = 1 - the sum over o of share(p, o) * scale(o)
-- A recursive term may not sum, so this is multiplied out, one row for each chain of reviews:
-- scale(p) = 1 - share(p, o) + share(p, o) * share(o, n) - ...
-- If review 1 bought what is 0.2 of the notional at review 2, and review 2 what is 0.1 at review 3,
-- and nothing else is frozen, the scales are 1, 1 - 0.2 = 0.8 and 1 - 0.1 + 0.1 * 0.2 = 0.92.
terms as (
    select
        period_id,
        1e0 as term
    from (
        select period_id from frozen
        union distinct
        select origin_period_id as period_id from frozen
    ) as tied

    union all

    select
        frozen.period_id,
        -terms.term * frozen.share_of_notional as term
    from terms
    inner join frozen on terms.period_id = frozen.origin_period_id
    -- Smaller terms are lost in a float beside 1.
    where abs(terms.term) > 1e-17
)

select
    period_id,
    sum(term) as scale
from terms
group by period_id
