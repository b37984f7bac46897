"""Random dates and numbers, written in random forms, read back exactly or are refused."""

import random
from datetime import date, timedelta
from decimal import Decimal

import pytest

from indexhouse.errors import InputError
from indexhouse.loading.values.dates import date_readings
from indexhouse.loading.values.numbers import number_readings
from support.loaded import Loaded

DATE_FORMS = {
    "dmy": ["{0:%d/%m/%Y}", "{0.day}/{0.month}/{0:%y}", "{0:%d.%m.%Y}", "{0:%d-%m-%Y}"],
    "mdy": ["{0:%m/%d/%Y}", "{0.month}/{0.day}/{0:%y}", "{0:%m-%d-%Y}"],
    "ymd": ["{0:%Y-%m-%d}", "{0:%Y%m%d}", "{0:%Y/%m/%d}", "{0:%d-%b-%Y}", "{0:%a, %B %d, %Y}"],
}
TIMES = ["", "", " 00:00:00", " 4:00 PM", "T23:59:59.5-08:00", " 00:00:00+14:00", "T21:00:00Z"]


def random_day(chance, days=14_975):
    return date(1995, 1, 1) + timedelta(days=chance.randrange(days))


def random_number(chance):
    return Decimal(chance.randrange(1, 10 ** chance.randint(1, 12))).scaleb(-chance.randint(0, 5))


def written(number, mark, separator):
    return f"{number:,f}".translate({ord(","): separator, ord("."): mark})


@pytest.mark.parametrize("order", DATE_FORMS)
def test_a_written_date_reads_back(order):
    chance = random.Random(order)
    for _ in range(3000):
        day = random_day(chance)
        text = chance.choice(DATE_FORMS[order]).format(day) + chance.choice(TIMES)
        assert date_readings(text)[order] == day, text


@pytest.mark.parametrize(("name", "mark", "group"), [("point", ".", ","), ("comma", ",", ".")])
def test_a_written_number_reads_back(name, mark, group):
    chance = random.Random(name)
    scales = {"{}": 1, "${}": 1, "{} USD": 1, "-{}": -1, "-${}": -1, "({})": -1, "$ ({})": -1}
    scales |= {"{}%": Decimal("0.01"), "({}%)": Decimal("-0.01")}
    for _ in range(5000):
        number, form = random_number(chance), chance.choice(list(scales))
        text = form.format(written(number, mark, chance.choice(["", group, " ", "\u00a0", "'"])))
        assert number_readings(text, "fraction")[name] == float(number * scales[form]), text


def test_noise_never_crashes_a_reader_nor_differs_from_python():
    chance = random.Random(1)
    for _ in range(20_000):
        text = "".join(chance.choices("0123456789" * 2 + ".,-+/:e%$() T", k=chance.randint(0, 10)))
        date_readings(text)
        found = number_readings(text, "ratio")
        try:
            plain = float(text)
        except ValueError:
            continue
        assert found.get("point", plain) == plain, text


@pytest.mark.parametrize("seed", range(60))
def test_a_short_file_is_read_rightly_or_asks_for_the_option(tmp_path, seed):
    chance = random.Random(seed)
    order = chance.choice(list(DATE_FORMS))
    form = chance.choice(DATE_FORMS[order])
    name, mark, group = chance.choice([("point", ".", ","), ("comma", ",", ".")])
    separator = chance.choice(["", group])
    # Up to 2025, as a close cannot lie in the future.
    rows = [
        (f"S{n}", random_day(chance, 11_000), random_number(chance)) for n in range(seed % 3 + 1)
    ]
    lines = [f"{each};{form.format(day)};{written(n, mark, separator)}" for each, day, n in rows]
    files = {"prices.csv": "\n".join(["id;date;close", *lines])}
    try:
        loaded = Loaded(tmp_path, files)
    except InputError as error:
        assert "--date-order" in str(error) or "--decimal" in str(error)
        loaded = Loaded(tmp_path, files, date_order=order.replace("ymd", "dmy"), decimal=name)
    closes = loaded.rows("prices", "security_id, trade_date, close, volume")
    assert closes == [(each, day, float(n), None) for each, day, n in rows]
