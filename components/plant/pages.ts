import {
  ArrowDownUp,
  Boxes,
  ClipboardCheck,
  ClipboardList,
  Cog,
  Container,
  EyeOff,
  Factory,
  Hash,
  History,
  KeyRound,
  MessageSquareText,
  Package,
  PenLine,
  Printer,
  Route,
  Ruler,
  ScanBarcode,
  Tags,
  TextCursorInput,
  Users,
  type LucideIcon,
} from "lucide-react";

export interface SetUpPage {
  /** Its texts are under `plant.pages.<name>`. */
  name: string;
  icon: LucideIcon;
  path: string;
}

const page = (name: string, icon: LucideIcon, path = `/plant/${name}`): SetUpPage => ({
  name,
  icon,
  path,
});

export const pageGroups: Record<string, SetUpPage[]> = {
  things: [
    page("equipment", Factory),
    page("materials", Package),
    page("storage", Container),
    page("classes", Boxes),
    page("units", Ruler),
    page("transfer", ArrowDownUp, "/import"),
  ],
  work: [
    page("operations", Cog),
    page("instructions", ClipboardCheck),
    page("workflows", Route, "/workflows"),
    page("orders", ClipboardList, "/orders"),
    page("messages", MessageSquareText, "/work-messages"),
    page("revisions", History, "/plant?revisions=operation"),
  ],
  lots: [
    page("numbering", Hash, "/numbering"),
    page("barcodes", ScanBarcode),
    page("labels", Printer),
    page("properties", TextCursorInput),
    page("statuses", Tags),
  ],
  people: [
    page("people", Users, "/people"),
    page("roles", KeyRound),
    page("signatures", PenLine),
    page("restrictions", EyeOff),
  ],
};
