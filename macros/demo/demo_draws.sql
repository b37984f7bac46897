{# Draws for the synthetic market. They use integer arithmetic and the four IEEE operations only,
   which give the same bits on every machine; hash(), random(), exp() and float sums do not. #}

{# 32 well-mixed bits from the name of a stream and two integers. #}
{% macro demo_bits(stream, first, second=0) -%}
    {%- set salt = local_md5(stream)[:8] | int(base=16) -%}
    {%- set key -%}
        ((({{ first }})::bigint * 1640531527 + ({{ second }})::bigint * 2246822519 + {{ salt }}) & 4294967295)
    {%- endset -%}
    {%- set mixed = '((xor(' ~ key ~ ', ' ~ key ~ ' >> 16) * 569420461) & 4294967295)' -%}
    ((xor({{ mixed }}, {{ mixed }} >> 15) * 1935289751) & 4294967295)
{%- endmacro %}


{# Uniform from 0 up to, but not including, 1. #}
{% macro demo_uniform(stream, first, second=0) -%}
    ({{ demo_bits(stream, first, second) }} / 4294967296e0)
{%- endmacro %}


{# A whole number from `low` to `high`, both included. #}
{% macro demo_integer(stream, low, high, first, second=0) -%}
    ({{ low }} + (({{ demo_bits(stream, first, second) }} * ({{ high }} - ({{ low }}) + 1)) >> 32))::int
{%- endmacro %}


{# Bell-shaped with mean 0 and deviation 1: the sum of three ten-bit fields of `bits`. #}
{% macro demo_bell(bits) -%}
    ((({{ bits }} >> 22) + (({{ bits }} >> 12) & 1023) + (({{ bits }} >> 2) & 1023) - 1534.5e0) / 512)
{%- endmacro %}


{# e to the power x, within 0.02%, for x from -20 to 20: a shift times a cubic for 2^fraction. #}
{% macro demo_exp(x) -%}
    {%- set doublings = '((' ~ x ~ ') * 1.442695e0 + 30)' -%}
    {%- set part = '(' ~ doublings ~ ' - floor(' ~ doublings ~ '))' -%}
    ((1::bigint << floor({{ doublings }})::int) / 1073741824e0
        * (1 + {{ part }} * (0.695976e0 + {{ part }} * (0.224940e0 + {{ part }} * 0.079084e0))))
{%- endmacro %}
