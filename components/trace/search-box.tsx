import clsx from "clsx";
import { Search } from "lucide-react";
import {
  useEffect,
  useId,
  useRef,
  useState,
  type ClipboardEvent,
  type KeyboardEvent,
  type ReactNode,
} from "react";
import { useTranslations } from "use-intl";
import type { Meaning, ScanError } from "@/lib/features/barcodes/decoding/meaning";
import type { LotSearch } from "@/lib/features/genealogy/schemas";
import { useWording } from "../data/wording";
import { LayoutQuestion } from "../scanning/layout-question";
import { MeaningChoice } from "../scanning/meaning-facts";
import { searchForMeaning, searchForScan } from "../scanning/trace-search";
import { useScanner } from "../scanning/use-scanner";
import { Button } from "../ui/button";
import { controlClass, FieldError } from "../ui/field";
import { named } from "./address";
import { pastedEntries } from "./list-text";
import { GroupSummary, LotSummary } from "./lot-choices";
import { useSuggestions, type Suggestion } from "./suggestions";

export function SearchBox({ onSearch }: { onSearch(search: LotSearch): void }): ReactNode {
  const t = useTranslations("trace.search");
  const listId = useId();
  const box = useRef<HTMLInputElement>(null);
  const [text, setText] = useState("");
  const [active, setActive] = useState(-1);
  const [hasFocus, setHasFocus] = useState(false);
  const wording = useWording();
  const [meanings, setMeanings] = useState<Meaning[]>();
  const [error, setError] = useState<ScanError>();
  const suggestions = useSuggestions(text.trim());
  const isOpen = hasFocus && suggestions.length > 0;

  // Stray typing is brought here.
  useEffect(() => {
    const takeFocus = (event: globalThis.KeyboardEvent): void => {
      const { key, target, ctrlKey, metaKey } = event;
      const isTaken =
        event.defaultPrevented ||
        (target instanceof Element && target.closest("input, select, [role=dialog], [role=menu]"));
      if (/^\S$/u.test(key) && !ctrlKey && !metaKey && !isTaken) box.current?.focus();
    };
    document.addEventListener("keydown", takeFocus);
    return () => document.removeEventListener("keydown", takeFocus);
  }, []);

  function type(next: string): void {
    setText(next);
    setActive(-1);
  }

  function follow(outcome: LotSearch | Meaning[] | ScanError): void {
    setMeanings(Array.isArray(outcome) ? outcome : undefined);
    setError("code" in outcome ? outcome : undefined);
    if ("lot" in outcome) onSearch(outcome);
  }
  const takeCode = (code: string): void => void searchForScan(code).then(follow);
  useScanner(takeCode);

  function search(chosen: Suggestion | undefined): void {
    if (!chosen && text.trim() === "") return box.current?.focus();
    if (chosen) follow("by" in chosen ? { lot: [chosen.text], by: chosen.by } : named(chosen.name));
    else takeCode(text.trim());
    type("");
    box.current?.blur();
  }

  /** A field of one line would run a pasted list together. */
  function paste(event: ClipboardEvent): void {
    const entries = pastedEntries(event.clipboardData.getData("text"));
    if (entries.length < 2) return;
    event.preventDefault();
    follow({ lot: entries });
    type("");
  }

  function move(event: KeyboardEvent): void {
    if (event.key === "Escape") type("");
    if (event.key !== "ArrowDown" && event.key !== "ArrowUp") return;
    event.preventDefault();
    const next = active + (event.key === "ArrowDown" ? 1 : -1);
    setActive(Math.max(-1, Math.min(suggestions.length - 1, next)));
  }

  return (
    <form
      role="search"
      className="relative flex w-[min(27rem,100vw-2rem)] max-w-full flex-wrap gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        search(suggestions[active]);
      }}
    >
      <input
        ref={box}
        role="combobox"
        aria-label={t("label")}
        aria-autocomplete="list"
        aria-expanded={isOpen}
        aria-controls={listId}
        aria-activedescendant={isOpen && active >= 0 ? `${listId}-${active}` : undefined}
        placeholder={t("placeholder")}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        data-takes-scans
        enterKeyHint="search"
        className={clsx(controlClass, "min-w-0 flex-1")}
        value={text}
        onChange={(event) => type(event.target.value)}
        onKeyDown={move}
        onPaste={paste}
        onFocus={() => setHasFocus(true)}
        onBlur={() => setHasFocus(false)}
      />
      <Button type="submit" variant="primary" icon={Search} aria-label={t("submit")} />
      <ul
        id={listId}
        role="listbox"
        aria-label={t("suggestions")}
        hidden={!isOpen}
        className="absolute inset-x-0 top-full z-30 mt-1.5 rounded-xl border bg-surface p-1.5 shadow-lg"
        onMouseDown={(event) => event.preventDefault()}
      >
        {suggestions.map((suggestion, index) => (
          <li
            key={index}
            id={`${listId}-${index}`}
            role="option"
            aria-selected={index === active}
            className={clsx(
              "cursor-pointer rounded-lg hover:bg-sunken",
              index === active && "bg-sunken",
            )}
            onClick={() => search(suggestion)}
          >
            {"by" in suggestion ? (
              <GroupSummary group={suggestion} />
            ) : (
              <LotSummary lot={suggestion} />
            )}
          </li>
        ))}
      </ul>
      {error && (
        <div className="basis-full">
          <FieldError>{wording.text(`errors.${error.code}`, error.values)}</FieldError>
        </div>
      )}
      {meanings && (
        <MeaningChoice
          meanings={meanings}
          onPick={(meaning) => void searchForMeaning(meaning).then(follow)}
          onClose={() => setMeanings(undefined)}
        />
      )}
      <LayoutQuestion />
    </form>
  );
}
