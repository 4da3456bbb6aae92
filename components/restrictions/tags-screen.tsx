"use client";

import { EyeOff } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Tag, TagSetUp } from "@/lib/features/restrictions/schemas";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { useCatalog } from "../plant/catalog";
import { ListPage } from "../plant/list-page";
import { memberOptions } from "../plant/options";
import { useEditing } from "../plant/use-editing";
import { ListExport } from "../transfer/lists/list-export";
import { EmptyState } from "../ui/page";
import type { Column } from "../ui/table";
import { TagCard } from "./tag-card";
import { listed, TagDialog, type TagOptions } from "./tag-dialog";

export function TagsScreen(): ReactNode {
  const editor = useEditing<Tag>();
  const query = useApi<TagSetUp>("/api/tags");
  return (
    <ListPage texts="restrictions" onNew={() => editor.open(null)}>
      <QueryView query={query}>{(setUp) => <Tags setUp={setUp} editor={editor} />}</QueryView>
    </ListPage>
  );
}

function Tags({
  setUp: { tags, holders },
  editor: { key, editing, open },
}: {
  setUp: TagSetUp;
  editor: ReturnType<typeof useEditing<Tag>>;
}): ReactNode {
  const t = useTranslations("restrictions");
  const options: TagOptions = {
    materials: memberOptions(useCatalog(), "material").map((each) => ({
      ...each,
      isHidden: false,
    })),
    holders: holders.map(({ id, kind, name, login, disabled }) => ({
      value: id,
      label: t("holder", { kind, name, login: login ?? "" }),
      isHidden: disabled,
    })),
  };
  const heading = useTranslations("transfer.columns");
  const columns: Column<Tag>[] = [
    { header: heading("name"), cell: ({ name }) => name },
    { header: t("holders"), cell: (tag) => listed(tag, options, "holders") },
    { header: t("materials"), cell: (tag) => listed(tag, options, "materials") },
    { header: heading("lots"), numeric: true, cell: ({ lotCount }) => lotCount },
  ];
  return (
    <>
      {tags.length === 0 && (
        <EmptyState icon={EyeOff} title={t("none")}>
          {t("noneHint")}
        </EmptyState>
      )}
      {tags.length > 0 && <ListExport label={t("title")} columns={columns} rows={tags} />}
      {tags.map((tag) => (
        <TagCard key={tag.code} tag={tag} options={options} onEdit={() => open(tag)} />
      ))}
      {editing && <TagDialog key={key} editing={editing} options={options} />}
    </>
  );
}
