import clsx from "clsx";
import { ArrowLeft } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Member, SchemaOutline } from "@/lib/exchange/graphql/schemas";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { Button } from "../ui/button";
import { SelectField } from "../ui/field";
import { cardClass } from "../ui/page";
import { SaveButton } from "./save-button";

const roots = ["Query", "Mutation"];

export function SchemaBrowser(): ReactNode {
  const query = useApi<SchemaOutline>("/api/graphql/schema", { live: false });
  return <QueryView query={query}>{(outline) => <Types {...outline} />}</QueryView>;
}

function Types({ types, sdl }: SchemaOutline): ReactNode {
  const t = useTranslations();
  const [trail, setTrail] = useState(["Query"]);
  const open = (name: string): void => setTrail([...trail, name]);
  const shown = types.find(({ name }) => name === trail.at(-1));
  const names = new Set([...roots, ...types.map(({ name }) => name).sort()]);
  return (
    <div className="flex flex-col gap-3">
      <div className="flex items-end gap-2">
        <Button
          icon={ArrowLeft}
          aria-label={t("ui.back")}
          disabled={trail.length === 1}
          onClick={() => setTrail(trail.slice(0, -1))}
        />
        <SelectField
          label={t("explorer.type")}
          className="flex-1"
          choices={[...names].map((name) => ({ value: name, label: name }))}
          value={shown?.name}
          onChange={open}
        />
      </div>
      {shown?.description && <p lang="en">{shown.description}</p>}
      {shown && shown.members.length > 0 && (
        <ul
          key={shown.name}
          lang="en"
          aria-label={shown.name}
          tabIndex={0}
          className={clsx(cardClass, "max-h-[48dvh] divide-y overflow-auto")}
        >
          {shown.members.map((member) => (
            <li key={member.name} className="px-3 py-2">
              <MemberLine member={member} onOpen={open} />
            </li>
          ))}
        </ul>
      )}
      <div>
        <SaveButton file="lotline.graphql" text={sdl}>
          {t("explorer.saveSchema")}
        </SaveButton>
      </div>
    </div>
  );
}

function MemberLine({
  member: { name, type, description, args = [] },
  onOpen,
}: {
  member: Member;
  onOpen(type: string): void;
}): ReactNode {
  return (
    <div className="text-sm wrap-anywhere">
      <span className="mr-2 font-mono font-semibold">{name}</span>
      {type && (
        <button
          type="button"
          className="min-h-8 text-left font-mono underline decoration-edge underline-offset-4"
          onClick={() => onOpen(type.replace(/\W/g, ""))}
        >
          {type}
        </button>
      )}
      {description && <p className="text-muted">{description}</p>}
      <div className="flex flex-wrap gap-x-4 pl-4 text-muted">
        {args.map((argument) => (
          <MemberLine key={argument.name} member={argument} onOpen={onOpen} />
        ))}
      </div>
    </div>
  );
}
