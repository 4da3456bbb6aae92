import { expect } from "vitest";

export async function send(client, query, variables, headers) {
  const { status, body } = await client.request(
    "POST",
    "/api/graphql",
    { query, variables },
    headers,
  );
  expect(status, JSON.stringify(body)).toBe(200);
  return body;
}

/** Expects no error, and gives the data. */
export async function ask(client, query, variables) {
  const { data, errors } = await send(client, query, variables);
  expect(errors).toBeUndefined();
  return data;
}

/** The value of a query's only field. */
export async function one(client, query, variables) {
  return Object.values(await ask(client, query, variables))[0];
}

export const idsOf = (objects) => objects.map(({ id }) => id);

/** The ids of a field such as `queryEquipment(first: 2)`. */
export async function ids(client, field) {
  return idsOf(await one(client, `{ ${field} { id } }`));
}

/** Expects an error and no part of an answer. */
export async function refusal(client, query, variables) {
  const { data, errors } = await send(client, query, variables);
  expect(Object.values(data ?? {}).filter(Boolean)).toEqual([]);
  return { message: errors[0].message, ...errors[0].extensions };
}
