calendar: weekdays
currency: EUR
