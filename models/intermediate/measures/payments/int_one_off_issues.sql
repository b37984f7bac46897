-- One row per dividend that still counts as a one-off.

select
    'corporate_actions' as input_table,
    payments.security_id,
    min(filed.ex_date) as issue_date,
    'one_off_dividend' as issue,
    round(sum(filed.amount), 6)::string as value,
    {{ facts(
        amount=figure('sum(filed.amount)'),
        times=figure('max(payments.unit_amount / payments.usual_amount)', 1),
        usual=figure('sum(filed.amount) * max(payments.usual_amount / payments.unit_amount)'),
    ) }} as facts,
    'fallback' as action_taken,
    max_by(filed.source_file, filed.amount) as source_file,
    max_by(filed.source_row, filed.amount) as source_row
from {{ ref('int_one_off_payments') }} as payments
inner join {{ ref('int_walked_actions') }} as filed
    on payments.security_id = filed.security_id and payments.day_number = filed.day_number
inner join {{ ref('int_horizon') }} as horizon on payments.day_number <= horizon.last_day
where payments.ordinary_from_date > horizon.last_date and filed.outcome in ('regular', 'doubted')
group by payments.security_id, payments.ex_date
