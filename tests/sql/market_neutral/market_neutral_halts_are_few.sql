-- The optimiser follows six halted stocks a review. A constituent among the rest is left out.

{{ config(severity='warn') }}

select
    'The review of ' || reviews.strategy_id || ' on ' || reviews.effective_date::string
    || ' leaves out ' || halts.security_id || ', a constituent that is halted on the reference date'
    || ' only. Of so many such stocks, just the six nearest an end of the ranking stay eligible.'
        as message
from {{ ref('int_market_neutral_halts') }} as halts
inner join {{ ref('int_market_neutral_reviews') }} as reviews on halts.review_id = reviews.review_id
inner join {{ ref('int_market_neutral_positions') }} as held
    on halts.deciding_review_id = held.review_id and halts.security_id = held.security_id
where halts.bit = 0
