-- One row.
-- The market's calendar and currency, and the numbers by which inputs and capacity are judged.

select
    {{ parameter('calendar', 'string') }},
    {{ parameter('currency', 'string') }},
    {{ parameter('special_dividend_threshold') }},
    {{ parameter('false_dividend_return') }},
    {{ parameter('one_off_multiple') }},
    {{ parameter('suspicious_move') }},
    {{ parameter('recent_price_days', 'int') }},
    {{ parameter('incomplete_count', 'int') }},
    {{ parameter('incomplete_share') }},
    {{ parameter('incomplete_multiple') }},
    {{ parameter('incomplete_usual_days', 'int') }},
    {{ parameter('report_delay_days', 'int') }},
    {{ parameter('share_jump_factor') }},
    {{ parameter('share_error_factor') }},
    {{ parameter('capacity_share') }},
    {{ parameter('capacity_days', 'int') }}
from {{ ref('int_parameters') }}
where strategy_id = 'market'
