import type { History, SealedTable } from "../history";

const reversed = { column: "reversed_by" };
const versioned = ["is_current", "stamp"];

/** What a lot was called, where it stood and when it expired, as it was first recorded. */
const lots: SealedTable = {
  table: "lots",
  mutable: [
    ...["stamp", "name", "number", "unit", "quantity", "second_quantity", "open_holds"],
    ...["parent_id", "expires", "status", "location", "is_container", "is_serial"],
  ],
  marks: [reversed],
  derived: {
    joins: `
      left join ssccs on ssccs.lot_id = sealed.id
      left join lateral (
        select old_name from corrections
        where lot_id = sealed.id and new_name is not null order by command_seq limit 1
      ) renamed on true
      left join lateral (
        select * from lot_changes where lot_id = sealed.id order by position limit 1
      ) changed on true`,
    values: [
      `coalesce(
        renamed.old_name,
        replace(sealed.name, coalesce(' (reversed ' || sealed.reversed_by || ')', ''), ''))`,
      "nullif(sealed.number, ssccs.sscc)",
      "case when sealed.origin <> 'imported' then sealed.unit end",
      ...["parent_id", "expires", "status", "location"].map(
        (column) =>
          `case when changed.lot_id is null then sealed.${column} else changed.old_${column} end`,
      ),
    ],
  },
};

/** The tables of the engine, and of the features that record production. */
export const productionHistory = {
  sealed: [
    { table: "commands", mutable: ["stamp"] },
    lots,
    { table: "movements" },
    { table: "lot_changes" },
    { table: "activities", mutable: ["ended_at"], marks: [reversed] },
    { table: "links", marks: [{ ...reversed, isLiftedByReversal: true }] },
    {
      table: "runs",
      owner: "join activities owner on owner.id = sealed.id",
      mutable: ["stamp"],
      marks: [
        {
          column: "ended_seq",
          with: ["status", "ended_by"],
          isLiftedByReversal: true,
          unless: "owner.reversed_by is not null",
        },
      ],
    },
    { table: "run_uses", marks: [{ column: "retired_by", isLiftedByReversal: true }] },
    { table: "run_saves", marks: [reversed] },
    { table: "shipments", marks: [reversed] },
    { table: "holds" },
    { table: "held_lots", marks: [{ column: "released_seq" }] },
    { table: "reversals" },
    { table: "corrections" },
    { table: "imported_pairs" },
    { table: "signatures" },
    { table: "instruction_entries" },
    { table: "lot_state_changes" },
    { table: "progress_changes", marks: [reversed] },
    { table: "order_work", marks: [reversed] },
    { table: "timer_overruns" },
    { table: "message_history" },
    { table: "tank_entries", mutable: ["is_present"] },
    { table: "attachments" },
    { table: "scan_log" },
    { table: "ssccs" },
    { table: "label_jobs", mutable: ["state", "sent", "claimed_at", "fault", "fault_detail"] },
    { table: "labels", owner: "join label_jobs owner on owner.id = sealed.job_id" },
    { table: "schedules", mutable: ["state", "next_at", "fired", "not_applied"] },
    { table: "operations", mutable: versioned },
    { table: "step_templates", mutable: versioned },
    { table: "instructions", mutable: versioned },
    { table: "bills", mutable: versioned },
    { table: "workflows", mutable: versioned },
    {
      table: "workflow_steps",
      owner:
        "join workflows owner on (owner.code, owner.version) = (sealed.workflow, sealed.version)",
    },
  ],
  current: [
    ...["accounts", "roles", "role_groups", "units", "materials", "equipment", "classes"],
    ...["properties", "state_machines", "storage_modes", "hidden_records", "work_messages"],
    ...["barcode_setup", "gtins", "label_templates", "label_printers", "company_prefix"],
    ...["numbering_counters", "numbering_rules", "operation_instructions"],
    ...["orders", "lot_orders", "mail", "devices", "label_types"],
  ],
} satisfies History;
