import { refuseIfAny, type Step, type StepOptions } from "@/lib/engine/steps";
import { signingObstacles } from "./schemas";
import signingObstacle from "./sql/signing-obstacle.sql";

/** Refuses unless the account whose id is the value `signer` may sign now. */
export function refuseUnlessMaySign(signer: string, options: StepOptions = {}): Step {
  return refuseIfAny(signingObstacle, [...signingObstacles], {
    ...options,
    with: { signer_id: signer },
  });
}
