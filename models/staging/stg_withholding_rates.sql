-- One row per country with a tax rate of its own.
-- Countries are spelled as in securities.

{{ input_table('withholding_rates') }}
