-- One row per link that a holder follows.
-- An acquirer's stock is kept only if the acquirer is held. A transfer never adds a security, so
-- what is held can be settled first, from the other links.

with recursive links as (
    select * from {{ ref('int_possible_links') }}
),

other_links as (
    select * from links
    where kind <> 'transfer'
),

{{ follow_links('born', ref('int_review_shares'), 'other_links') }},

held as (
    select
        period_id,
        security_id,
        1::bigint as from_moment
    from {{ ref('int_review_shares') }}
    where units > 0
    union all
    select
        period_id,
        security_id,
        from_moment
    from born
),

kept as (
    select distinct
        links.period_id,
        links.moment
    from links
    inner join held
        on links.period_id = held.period_id
        and links.to_security_id = held.security_id
        and links.moment > held.from_moment
    left join {{ ref('int_exits') }} as exits
        on held.period_id = exits.period_id
        and held.security_id = exits.security_id
        and held.from_moment < exits.moment
        and links.moment > exits.moment
    where links.kind = 'transfer' and exits.moment is null
)

select * from other_links
union all
select links.* from links
inner join kept on links.period_id = kept.period_id and links.moment = kept.moment
