-- One row per synthetic security and month.
-- The planted return is a weighted sum of four traits. Quality shows in margins, earnings yield,
-- sales growth and credit, and raises later returns. Crowding shows in short interest and borrow
-- cost, and lowers them. Favour shows in analysts' ratings, targets and estimates, and raises them.
-- These three change slowly, and have a standard deviation of 1. Cheapness is fixed, shows in the
-- sales yield, the book yield and the style, and raises returns slightly.

with profiles as (
    select * from {{ ref('demo_profiles') }}
),

months as (
    select
        number,
        issuer,
        cheapness,
        {{ each_integer(-36, 108) }} as month
    from profiles
),

-- A sum of n draws from -100 to 100 has the deviation 58 x sqrt(n).
traits as (
    select
        number,
        month,
        cheapness,
        (sum({{ demo_integer('quality', -100, 100, 'issuer', 'month') }}) over slow)::int
        / 348e0 as quality,
        (sum({{ demo_integer('crowding', -100, 100, 'issuer', 'month') }}) over fast)::int
        / 174e0 as crowding,
        (sum({{ demo_integer('favour', -100, 100, 'issuer', 'month') }}) over fast)::int
        / 174e0 as favour
    from months
    window
        slow as (partition by number order by month rows 35 preceding),
        fast as (partition by number order by month rows 8 preceding)
)

select
    number,
    month,
    quality,
    crowding,
    favour,
    -- The planted link, as a daily return. Each lag lets the trait be published first.
    29e-5 * lag(quality, 6) over by_month
    - 29e-5 * lag(crowding) over by_month
    + 20e-5 * lag(favour) over by_month
    + 3e-4 * (cheapness - 0.5) as planted_return
from traits
window by_month as (partition by number order by month)
qualify month >= 0
