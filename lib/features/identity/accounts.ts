import type { Plant } from "@/lib/engine/plant";
import { apply } from "@/lib/engine/results";
import { consoleActor, type Actor } from "@/lib/kernel/actor";
import { sampleMark } from "./sample-logins";
import { newToken } from "./secrets";
import loginStateSql from "./sql/login-state.sql";

/** Only its hash is kept, so this is the one time that the token can be seen. */
export async function issueToken(
  plant: Plant,
  actor: Actor,
  account: { name: string; roles: string[] },
): Promise<string> {
  const token = `lot_${newToken()}`;
  const input = { ...account, token };
  await apply(plant.engine, { type: "token.create", input }, { actor, internal: true });
  return token;
}

/** Lets a made-up person sign at once, in the sample plant and in tests. */
export async function enrolSamplePerson(plant: Plant, id: string): Promise<void> {
  const enrol = { type: "account.enrol-sample", input: { id, method: "Sample data" } };
  await apply(plant.engine, enrol, { actor: consoleActor, internal: true });
}

interface LoginState {
  needsSetup: boolean;
  isSample: boolean;
}

export async function loginState(plant: Plant): Promise<LoginState> {
  const [state] = await plant.database.rows(loginStateSql, { sample_mark: sampleMark });
  return state as LoginState;
}

/** The secret of a link that creates the first administrator. It replaces any earlier link. */
export async function issueSetupToken(plant: Plant): Promise<string> {
  const token = newToken();
  const offer = { type: "setup.offer", input: { token } };
  await apply(plant.engine, offer, { actor: consoleActor, internal: true });
  return token;
}
