-- One row per run of trading days on which a listed security has no close.
-- Every security has one gap that never ends, after its last close.

with closes as (
    select * from {{ ref('int_closes') }}
),

listings as (
    select
        *,
        close_count <= last_day - first_day
        or security_id in (
            select suspensions.security_id from {{ ref('int_suspensions') }} as suspensions
        ) as has_holes
    from {{ ref('int_listings') }}
),

-- A window over every price is slow, and an unbroken history needs only its last close.
followed as (
    select
        closes.security_id,
        closes.day_number + 1 as from_day,
        lead(closes.day_number, 1, {{ never() }})
            over (partition by closes.security_id order by closes.day_number) as to_day,
        closes.close as last_close
    from closes
    inner join listings on closes.security_id = listings.security_id
    where listings.has_holes or closes.day_number = listings.last_day
)

select * from followed
where to_day > from_day
