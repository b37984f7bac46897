-- One row per field that a definition names, security and interval in which it has a value.
-- A field is a column of securities, or a scheme of classifications.

with named as (
    select distinct value as field from {{ ref('int_definition_rows') }}
    where type = 'field'
),

market as (
    select currency as market_currency from {{ ref('int_market_settings') }}
),

-- A security that is not described has the defaults of each column.
described as (
    select
        security_id,
        coalesce(securities.valid_from, date '1900-01-01') as valid_from,
        coalesce(securities.valid_to, date '9999-12-31') as valid_to,
        named.field,
        case named.field
            {% for field, default in security_fields().items() %}
            when '{{ field }}' then coalesce({{ field }}::string, {{ default }})
            {% endfor %}
        end as value
    from {{ ref('int_listings') }}
    left join {{ ref('stg_securities') }} as securities using (security_id)
    cross join named
    cross join market
),

classified as (
    select
        security_id,
        valid_from,
        least(
            valid_to, lead(valid_from) over (partition by scheme, security_id order by valid_from)
        ) as valid_to,
        scheme as field,
        value
    from {{ ref('stg_classifications') }}
    where scheme in (select named.field from named)
),

chosen as (
    select * from classified
    union all
    select * from described
    -- A scheme with the name of a column takes its place.
    where field not in (select classified.field from classified)
)

select
    *,
    (dense_rank() over (partition by field order by value))::int as value_number
from chosen
where value is not null
