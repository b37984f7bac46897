-- One row per synthetic security.
-- Gives the days of its listing and its exit, and of at most one split, payout, halt and
-- bankruptcy. The giants and the ordinary US companies (numbers 1 to 1012) and their second classes
-- have the splits, bonus issues, rights issues, special dividends, spin-offs and halts of 2 to 15
-- days. A few penny stocks have a reverse split. A spun-off company first trades before, on or
-- after the ex-date.

with profiles as (
    select * from {{ ref('demo_profiles') }}
),

drawn as (
    select
        *,
        {{ demo_uniform('fate', 'number') }} as fate_draw,
        -- Fates crowd into the last two years, when every family is running.
        1470 - floor(1150 * fate_draw * fate_draw)::int as fate_day,
        {{ demo_integer('split', 1, 100, 'issuer') }} as split_draw,
        {{ demo_integer('payout', 1, 100, 'issuer') }} as payout_draw,
        {{ demo_integer('halt', 1, 100, 'issuer') }} as halt_draw,
        cohort in ('giant', 'large', 'mid', 'second_class') as is_eventful
    from profiles
),

children as (
    select
        relative as number,
        number as child,
        fate_day as spin_off_day
    from drawn
    where cohort = 'spin_off_child'
)

select
    drawn.number,
    children.child,
    case drawn.cohort
        when 'new_listing' then {{ demo_integer('listing', 30, 1480, 'drawn.number') }}
        -- A child first trades on the ex-date, three days after it or five days before.
        when 'spin_off_child' then drawn.fate_day + [0, 3, -5][drawn.number % 3 + 1]
        else 1
    end as first_day,
    case
        when drawn.cohort like '%merger%' or drawn.cohort in ('delisted', 'vanished')
            then drawn.fate_day
        when drawn.cohort = 'liquidated' then drawn.fate_day + 30
    end as exit_day,
    if(drawn.cohort like '%merger%', drawn.fate_day - 40, null) as bid_day,
    if(drawn.cohort in ('liquidated', 'reorganised'), drawn.fate_day, null) as bankruptcy_day,
    case
        when drawn.cohort = 'penny' and drawn.number % 4 = 0 then 0.1e0
        when not drawn.is_eventful or drawn.split_draw > 12 then null
        else [2, 2, 2, 2, 2, 3, 3, 1.5, 1.5, 0.5, 1.1, 1.05][drawn.split_draw]::double
    end as split_ratio,
    if(split_ratio is null, null, {{ demo_integer('split day', 20, 1505, 'issuer') }}) as split_day,
    case
        when children.child is not null then 'spin_off'
        when not drawn.is_eventful then null
        when drawn.payout_draw <= 5 then 'special_dividend'
        when drawn.payout_draw <= 8 then 'rights'
        when drawn.payout_draw = 9 then 'dividend'
        when drawn.payout_draw = 10 then 'spin_off'
    end as payout_type,
    -- The part of the price that the payout takes. One new share for four at 80% takes 4%.
    case payout_type
        when 'special_dividend' then 0.05e0
        when 'rights' then 0.04e0
        when 'dividend' then 0.15e0
        when 'spin_off' then 0.2e0
    end as payout_share,
    case
        when children.child is not null then children.spin_off_day
        when payout_type is not null then {{ demo_integer('payout day', 20, 1505, 'issuer') }}
    end as payout_day,
    case
        when not drawn.is_eventful then null
        when drawn.halt_draw <= 13 then {{ demo_integer('halt day', 1007, 1490, 'issuer') }}
        when drawn.halt_draw <= 17 then {{ demo_integer('halt day', 20, 1006, 'issuer') }}
    end as halt_day,
    halt_day + {{ demo_integer('halt length', 2, 15, 'issuer') }} as resume_day,
    {{ demo_integer('dividend phase', 0, 62, 'issuer') }} as dividend_phase
from drawn
left join children using (number)
