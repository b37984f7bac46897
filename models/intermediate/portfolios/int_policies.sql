-- One row per policy in use.
-- It is a row of the seed, with the two treatments that a rulebook's strategy sets by parameter.

select distinct
    portfolios.policy,
    portfolios.leaver_price,
    portfolios.special_payments,
    named.dividend,
    named.special_dividend,
    named.split,
    named.rights,
    named.spin_off,
    named.acquirer_stock,
    named.proceeds,
    named.bankruptcy_notice_days,
    named.halt,
    named.halt_removal_days
from {{ ref('int_portfolios') }} as portfolios
inner join {{ ref('policies') }} as named on portfolios.policy_name = named.policy
