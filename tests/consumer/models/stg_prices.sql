-- The host's own model of this name, which the package must not read.

select * replace (close + 7 as close) from {{ source('vendor', 'daily_closes') }}
