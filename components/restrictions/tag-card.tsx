import { Pencil, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Tag } from "@/lib/features/restrictions/schemas";
import { useIsOnline } from "../data/tablet";
import { useCommand } from "../data/use-action";
import { Button } from "../ui/button";
import { Form, TextField } from "../ui/field";
import { Notice } from "../ui/notice";
import { Card, Facts } from "../ui/page";
import { listed, type TagOptions } from "./tag-dialog";

export function TagCard({
  tag,
  options,
  onEdit,
}: {
  tag: Tag;
  options: TagOptions;
  onEdit(): void;
}): ReactNode {
  const t = useTranslations("restrictions");
  const isOnline = useIsOnline();
  const command = useCommand();
  const [lot, setLot] = useState("");
  const unlisted = tag.lotCount - tag.lots.length;

  async function tagLot(): Promise<void> {
    if (await command.run("lot.tag", { tag: tag.code, lots: [lot] })) setLot("");
  }

  return (
    <Card role="group" aria-label={tag.name} className="flex flex-col gap-3 p-4">
      <div className="flex items-center justify-between gap-3">
        <h2 className="text-lg font-semibold wrap-anywhere">{tag.name}</h2>
        <Button icon={Pencil} onClick={onEdit}>
          {t("edit")}
        </Button>
      </div>
      <Facts
        facts={[
          [t("holders"), listed(tag, options, "holders") || t("onlyAdministrators")],
          [t("materials"), listed(tag, options, "materials") || null],
        ]}
      />
      <Form onSubmit={tagLot}>
        <div className="flex flex-wrap items-end gap-2">
          <TextField label={t("lot")} value={lot} onChange={setLot} required />
          <Button type="submit" busy={command.busy} disabled={!isOnline}>
            {t("tag")}
          </Button>
        </div>
      </Form>
      {command.error && <Notice tone="bad">{command.error}</Notice>}
      <ul className="flex flex-wrap items-center gap-2 empty:hidden">
        {tag.lots.map((name) => (
          <li key={name} className="flex items-center rounded-lg bg-sunken pl-3 wrap-anywhere">
            {name}
            <Button
              variant="quiet"
              icon={X}
              aria-label={t("untag", { name })}
              disabled={!isOnline}
              onClick={() => void command.run("lot.untag", { tag: tag.code, lots: [name] })}
            />
          </li>
        ))}
        {unlisted > 0 && <li className="text-muted">{t("more", { count: unlisted })}</li>}
      </ul>
    </Card>
  );
}
