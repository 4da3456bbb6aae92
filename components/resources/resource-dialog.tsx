import type { ReactNode } from "react";
import type { ListedResource } from "@/lib/features/resources/schemas";
import { RecordTrail } from "../audit/record-trail";
import { NeedsServer } from "../data/query-view";
import { useIsOnline } from "../data/tablet";
import { Dialog } from "../ui/dialog";
import { Reservation } from "./reservation";
import { StatusBadge } from "./status-badge";
import { StatusForm } from "./status-form";
import { Transactions } from "./transactions";

export function ResourceDialog({
  resource,
  onClose,
}: {
  resource: ListedResource;
  onClose(): void;
}): ReactNode {
  const isOnline = useIsOnline();
  const description = (
    <span className="flex flex-wrap items-center gap-2">
      {resource.path}
      <StatusBadge status={resource.status} />
    </span>
  );
  return (
    <Dialog wide title={resource.name} description={description} onClose={onClose}>
      {!isOnline && <NeedsServer />}
      <fieldset disabled={!isOnline} className="flex min-w-0 flex-col gap-4">
        <StatusForm resource={resource} />
        <Reservation resource={resource} />
      </fieldset>
      <Transactions id={resource.id} />
      <RecordTrail kind="equipment" record={resource.id} />
    </Dialog>
  );
}
