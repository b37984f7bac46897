-- One row per date and stock. Weights have only two decimals, so the quantity is used.

create table imported_baskets as
select list_id as basket_id, day as effective_date, security_id, sum(quantity) as shares
from (from members qualify file = min(file) over (partition by day)), wanted
group by all;

insert into cautions select distinct 'The basket''s reviews', day::text from members;
