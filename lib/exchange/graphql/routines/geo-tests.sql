-- PostgreSQL's own geometry works on a plane of longitude and latitude. It takes values within a
-- millionth as equal, so degrees are scaled up to about a metre.
create or replace function fn.geo_point(place jsonb) returns point
language sql immutable strict
return point((place ->> 'longitude')::float8 * 1e5, (place ->> 'latitude')::float8 * 1e5);

create or replace function fn.geo_polygon(corners jsonb) returns polygon
language sql immutable strict
return (
  select string_agg(fn.geo_point(corner)::text, ',' order by position)::polygon
  from jsonb_array_elements(corners) with ordinality as listed(corner, position));

create or replace function fn.geo_within(geo jsonb, area polygon) returns boolean
language sql immutable strict
return coalesce(area @> fn.geo_point(geo -> 'point'), area @> fn.geo_polygon(geo -> 'polygon'));

create or replace function fn.geo_intersects(geo jsonb, area polygon) returns boolean
language sql immutable strict
return coalesce(area @> fn.geo_point(geo -> 'point'), area && fn.geo_polygon(geo -> 'polygon'));

-- The haversine formula, on a sphere of the Earth's mean radius.
create or replace function fn.metres_between(a point, b point) returns float8
language sql immutable strict
return 2 * 6371008.8 * asin(least(1, sqrt(
  sind((b[1] - a[1]) / 2e5) ^ 2
  + cosd(a[1] / 1e5) * cosd(b[1] / 1e5) * sind((b[0] - a[0]) / 2e5) ^ 2)));

-- To the point, or to the polygon's nearest part.
create or replace function fn.geo_distance(geo jsonb, origin point) returns float8
language plpgsql immutable strict as $$
declare
  corners constant jsonb := geo -> 'polygon';
  -- Degrees of longitude shrink towards the poles. The nearest part is sought where they are true.
  squeeze constant float8 := greatest(cosd(origin[1] / 1e5), 1e-9);
  a point;
  b point;
  nearest point;
  metres float8;
begin
  if corners is null then return fn.metres_between(origin, fn.geo_point(geo -> 'point')); end if;
  if fn.geo_polygon(corners) @> origin then return 0; end if;
  -- The polygon may lie just across the 180th meridian.
  origin[0] := origin[0] + 360e5 * round(((fn.geo_point(corners -> 0))[0] - origin[0]) / 360e5);
  for corner in 0 .. jsonb_array_length(corners) - 1 loop
    a := fn.geo_point(corners -> (corner - 1));
    b := fn.geo_point(corners -> corner);
    nearest := point(origin[0] * squeeze, origin[1])
      ## lseg(point(a[0] * squeeze, a[1]), point(b[0] * squeeze, b[1]));
    metres := least(metres, fn.metres_between(origin, point(nearest[0] / squeeze, nearest[1])));
  end loop;
  return metres;
end
$$;
