{# The rows of int_special_payments, which only some families build. #}
{% macro special_payments() -%}
    {{ indexhouse.if_built('payments', 'int_special_payments', {
        'policy': 'string', 'security_id': 'string', 'day_number': 'int', 'special_share': 'double',
        'special_amount': 'double', 'open_price': 'double',
    }) }}
{%- endmacro %}
