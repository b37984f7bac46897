-- One row per stock and run of days in the universe with one style.
--
-- A file applies from its date until the next file of the same kind: growth, value, or the whole
-- universe. The fund's name or ticker gives the kind. Once there is a file of the whole universe,
-- the growth and value files only set each member's style.

create table imported_universe_members as
with listed as (select distinct coalesce(style, 'whole') as kind, day, security_id from members),

in_force as (
    select days.day, kind, max(files.day) as file_day
    from (select distinct day from listed) as days
    inner join (select distinct kind, day from listed) as files on days.day >= files.day
    group by all
),

styled as (
    select in_force.day, security_id,
        case
            when bool_or(kind = 'growth') and bool_or(kind = 'value') then 'both'
            else coalesce(max(nullif(kind, 'whole')), '')
        end as style
    from in_force inner join listed using (kind)
    where listed.day = file_day
    group by in_force.day, security_id
    having bool_or(kind = 'whole')
        or in_force.day not in (select day from in_force where kind = 'whole')
),

-- No style at all means no member.
turns as (
    select security_id, day, style
    from (select distinct day from listed) cross join (select distinct security_id from listed)
    left join styled using (day, security_id)
    qualify style is distinct from lag(style) over (partition by security_id order by day)
)

select list_id as universe_id, security_id, day as valid_from,
    lead(day) over (partition by security_id order by day) as valid_to, nullif(style, '') as style
from turns, wanted
qualify turns.style is not null;

insert into cautions
select 'Membership starts on ' || min(day)
    || ', and the latest list applies to all later days.', null
from members having count(*) > 0
union all
select 'Only a ' || min(style) || ' fund was given, so no stock has both styles.', null
from members having count(distinct style) = 1;
