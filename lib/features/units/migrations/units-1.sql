-- A value in the dimension's base unit is (value + offset) * factor / divisor.
-- Codes are case-sensitive, as "mL" and "ML" are.
create table units (
  code text primary key,
  name text not null,
  dimension text not null,
  factor numeric not null check (factor > 0),
  divisor numeric not null default 1 check (divisor > 0),
  "offset" numeric not null default 0,
  supplied boolean not null default false,
  disabled boolean not null default false,
  version integer not null default 1,
  command_seq bigint,
  stamp xid8 not null default pg_current_xact_id()
);

insert into units (code, name, dimension, factor, divisor, "offset", supplied)
select *, true from (values
  ('kg', 'kilogram', 'mass', 1, 1, 0),
  ('g', 'gram', 'mass', 0.001, 1, 0),
  ('mg', 'milligram', 'mass', 0.000001, 1, 0),
  ('t', 'tonne', 'mass', 1000, 1, 0),
  ('lb', 'pound', 'mass', 0.45359237, 1, 0),
  ('oz', 'ounce', 'mass', 0.028349523125, 1, 0),
  ('L', 'litre', 'volume', 1, 1, 0),
  ('mL', 'millilitre', 'volume', 0.001, 1, 0),
  ('m3', 'cubic metre', 'volume', 1000, 1, 0),
  ('gal', 'US gallon', 'volume', 3.785411784, 1, 0),
  ('m', 'metre', 'length', 1, 1, 0),
  ('cm', 'centimetre', 'length', 0.01, 1, 0),
  ('mm', 'millimetre', 'length', 0.001, 1, 0),
  ('in', 'inch', 'length', 0.0254, 1, 0),
  ('ft', 'foot', 'length', 0.3048, 1, 0),
  ('m2', 'square metre', 'area', 1, 1, 0),
  ('ft2', 'square foot', 'area', 0.09290304, 1, 0),
  ('s', 'second', 'time', 1, 1, 0),
  ('min', 'minute', 'time', 60, 1, 0),
  ('h', 'hour', 'time', 3600, 1, 0),
  ('A', 'ampere', 'current', 1, 1, 0),
  ('mA', 'milliampere', 'current', 0.001, 1, 0),
  ('K', 'kelvin', 'temperature', 1, 1, 0),
  ('°C', 'degree Celsius', 'temperature', 1, 1, 273.15),
  ('°F', 'degree Fahrenheit', 'temperature', 5, 9, 459.67),
  ('ea', 'each', 'count', 1, 1, 0)
) supplied;
