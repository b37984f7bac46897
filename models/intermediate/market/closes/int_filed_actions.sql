-- One row per corporate action that follows its security's first close.
-- An action applies before the open of the first trading day from its ex-date, in a fixed order.
-- Within one type of action, securities go in order of id.

with actions as (
    select * from {{ ref('stg_corporate_actions') }}
),

staged as (
    select
        actions.*,
        calendar.next_day_number as day_number,
        case actions.action_type
            when 'split' then {{ stage('split') }}
            when 'bonus' then {{ stage('bonus') }}
            -- A dividend is weighed here, as it may prove special. It is paid last.
            when 'dividend' then {{ stage('distribution') }}
            when 'special_dividend' then {{ stage('distribution') }}
            when 'spin_off' then {{ stage('spin_off') }}
            when 'rights' then {{ stage('rights') }}
            when 'merger' then {{ stage('merger') }}
            else {{ stage('delisting') }}
        end as stage
    from actions
    inner join {{ ref('int_calendar') }} as calendar on actions.ex_date = calendar.calendar_date
    inner join {{ ref('int_listings') }} as listings on actions.security_id = listings.security_id
    where calendar.next_day_number > listings.first_day
),

ordered as (
    select
        *,
        row_number() over (
            partition by day_number, stage
            order by
                security_id, action_type = 'dividend', ex_date, amount nulls last,
                other_security_id nulls last, action_type
        ) as place
    from staged
)

select
    security_id,
    day_number,
    stage,
    {{ moment('day_number', 'stage', 'place') }} as moment,
    ex_date,
    action_type,
    amount,
    ratio,
    other_security_id,
    currency,
    source_file,
    source_row
from ordered
