-- One row per policy in use.
-- It is a row of the seed, with the two treatments that a rulebook's strategy sets by parameter.
-- A definition's own treatments are in the key, as in `standard, spin_off: hold_child`.

{% set own = "nullif(regexp_extract(portfolios.policy, ', %s: ([^,]*)', 1), '')" %}

with treated as (
    select distinct
        portfolios.policy,
        portfolios.leaver_price,
        {% for column in [
            'dividend', 'special_dividend', 'split', 'rights', 'spin_off', 'acquirer_stock',
            'proceeds', 'halt',
        ] %}
        coalesce({{ own % column }}, named.{{ column }}) as {{ column }},
        {% endfor %}
        {% for column in ['bankruptcy_notice_days', 'halt_removal_days'] %}
        coalesce({{ own % column }}::int, named.{{ column }}) as {{ column }},
        {% endfor %}
        portfolios.special_payments
    from {{ ref('int_portfolios') }} as portfolios
    inner join {{ ref('policies') }} as named on portfolios.policy_name = named.policy
)

select
    policy,
    leaver_price,
    special_payments,
    dividend,
    special_dividend,
    split,
    rights,
    spin_off,
    acquirer_stock,
    proceeds,
    bankruptcy_notice_days,
    halt,
    case when halt = 'remove' then halt_removal_days end as halt_removal_days
from treated
