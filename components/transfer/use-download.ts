import { saveFile } from "./save-file";
import { useTask, type Task } from "./use-task";

/** Saves a route's answer as a file, or says why there is none. */
export function useDownload(path: string): Task & { save(): void } {
  const task = useTask();
  return { ...task, save: () => task.run((signal) => saveFile(path, { signal })) };
}
