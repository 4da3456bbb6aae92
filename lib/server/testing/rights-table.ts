// Who may use each route and command. It is kept apart from the features' own declarations on
// purpose: a change of rights has to be made twice, and a new route or command has to be added here.

const list = (text) => text.trim().split(/\s*[,\n]\s*/);
const roles = ["operator", "supervisor", "quality", "admin"];

export const rightsTable = [
  {
    who: ["no login", "no role", ...roles],
    routes: list(`
      GET /api/health, GET /api/login, GET /api/login/translations, POST /api/login
      POST /api/login/first-administrator, POST /api/login/reset, POST /api/devices/pair
      POST /api/devices/rejoin`),
  },
  {
    // These decide for themselves, by the record or by the paired tablet that asks.
    who: ["no role", ...roles],
    routes: list(`
      GET /api/session, POST /api/session/acceptance, POST /api/session/activity
      POST /api/session/password, POST /api/logout
      POST /api/commands, GET /api/command-types, GET /api/alerts
      POST /api/graphql, GET /api/graphql/schema
      GET /api/attachments, GET /api/attachments/:id, POST /api/attachments
      GET /api/export, GET /api/export/:name, POST /api/export/:name, POST /api/lists/file
      GET /api/properties, GET /api/properties/search, POST /api/barcodes/parse
      GET /api/openapi.json
      GET /api/sync/events, GET /api/sync/pull, POST /api/sync/push, POST /api/devices/pair-sample
      POST /api/sync/resend, POST /api/keys, POST /api/keys/check-in, POST /api/keys/session
      GET /api/signature-requests, GET /api/signature-requests/:id, POST /api/signature-proofs`),
    commands: list(`
      account.set-language, alert.acknowledge, command.reverse
      signature.request, signature.abort, signature.sign, signature.sign-offline`),
  },
  {
    who: roles,
    routes: list(`
      GET /api/lots/tags, GET /api/lots/expiring
      GET /api/lots, GET /api/lots/shipments, GET /api/lots/steps, GET /api/lot-state
      GET /api/commands, GET /api/holds, GET /api/parts, GET /api/progress, GET /api/overruns
      GET /api/stock, GET /api/stock/people, GET /api/storage, GET /api/storage/draw
      GET /api/runs, GET /api/runs/:id, GET /api/runs/:id/corrections, GET /api/runs/:id/details
      GET /api/runs/:id/sign-off, GET /api/signatures
      GET /api/scenarios, GET /api/scenarios/records/:kind
      GET /api/trace, GET /api/trace/export, GET /api/trace/groups, GET /api/trace/recent
      GET /api/trace/rows, GET /api/trace/view
      GET /api/resources, GET /api/resources/:id, GET /api/resources/:id/lock-status
      GET /api/resources/:id/transactions
      GET /api/bills, GET /api/orders, GET /api/revisions/:kind/:code
      GET /api/numbering, POST /api/numbering/example, GET /api/instructions/pictures/:sha256
      GET /api/labels/jobs, GET /api/labels/jobs/:id, GET /api/work-messages/history`),
    commands: list(`
      barcode.log, lot.hold, lot.remove-part, property.set, signature.ask-again`),
  },
  {
    who: ["operator", "supervisor", "admin"],
    routes: list(`
      GET /api/labels/jobs/:id/pdf`),
    commands: list(`
      run.begin, run.update, run.end, run.cancel, run.record
      instruction.confirm, instruction.correct, instruction.abort
      lot.receive, lot.start, lot.move, lot.split, lot.merge, lot.associate, lot.disassociate
      lot.adjust, lot.scrap, lot.ship, lot.return, numbering.issue
      label.print, label.reprint, label.retry, label.cancel, label.log`),
  },
  {
    who: ["supervisor", "quality", "admin"],
    routes: list(`
      GET /api/audit/entries, GET /api/audit/entries/:number, GET /api/audit/choices
      GET /api/audit/export, GET /api/audit/reviews, GET /api/audit/review-rule
      GET /api/audit/checks, POST /api/audit/checks
      GET /api/recall, GET /api/recall/overview, GET /api/recall/path, GET /api/recall/report
      GET /api/recall/rows, GET /api/recalls, GET /api/common-cause, GET /api/suppliers
      GET /api/recall/epcis
      POST /api/import, POST /api/import/inspect, GET /api/import/templates/:kind
      GET /api/archive, GET /api/archive/runs, GET /api/archive/lots
      GET /api/review-items, GET /api/review-items/decided
      GET /api/batch-record, GET /api/mail, GET /api/work-messages`),
    commands: list(`
      lot.allow-expired
      run.correct, instruction.set-limits, lot.release, lot.terminate, status.change
      message.define, mail.retry, recall.mock, import.save-matching`),
  },
  {
    who: ["supervisor", "admin"],
    routes: list(`
      GET /api/devices, POST /api/devices/codes, POST /api/devices/pair-directly
      GET /api/status, GET /api/metrics
      POST /api/sync/import, PUT /api/resources/:id
      GET /api/timers, GET /api/timers/:id, POST /api/timers`),
    commands: list(`
      equipment.reserve, equipment.renew, equipment.release, equipment.set-status
      device.update, device.revoke, order.define, workflow.place, timer.cancel, review.decide`),
  },
  {
    who: ["quality", "admin"],
    commands: list(`
      audit.review, audit.require-review, lot.certify
      recall.open, recall.close, links.import, shipments.import, status.force`),
  },
  {
    who: ["admin"],
    routes: list(`
      GET /api/accounts, GET /api/roles, POST /api/tokens, POST /api/password-resets
      GET /api/tags, GET /api/security-settings, GET /api/alerts/recipients
      GET /api/backups, GET /api/backups/:name
      POST /api/archive/preview
      GET /api/logs, GET /api/logs/:id, POST /api/logs/:id/replay
      GET /api/plant/people, GET /api/plant/progress, GET /api/barcodes/log, GET /api/labels/setup
      POST /api/instructions/pictures, GET /api/restores`),
    commands: list(`
      site.set-time-zone
      person.create, account.update, account.unlock, account.verify, role.define, group.define
      badge.issue, badge.revoke, password.revoke, security.configure, alert.set-recipients
      unit.define, material.define, equipment.define, class.define, storage.define
      operation.define, step-template.define, workflow.define, bill.define
      instruction.define, instruction.assign, property.define, status.define
      numbering.define, numbering.reset, record.hide, record.restore
      barcode.configure, barcode.define-gtin, barcode.define-pattern, barcode.define-rule
      label.define-printer, label.define-template, label.define-type, label.set-prefix
      backup.configure, backup.request
      archive.define-rule, archive.remove-rule, archive.schedule, archive.start
      tag.define, lot.tag, lot.untag
      scenario.define, guard.set, log.clear, log.set-level, restore.declare, restore.sign-off`),
  },
  {
    // Only Lotline's own code sends these.
    who: [],
    commands: list(`
      setup.offer, setup.complete, token.create, session.open, session.close, access.refuse
      login.succeed, login.fail, login.fail-offline, password.change, password.reset
      account.accept, account.recover, account.enrol-sample, key.register, alert.raise
      device.offer-pairing, device.pair, device.pair-directly, device.import-outbox
      signature.prove, signature.fail, signature.close, review.hold-outputs
      files.import, epcis.import
      attachment.add, instruction.add-picture, timer.create
      backup.download
      archive.start-due, archive.finish
      restore.notice, restore.readmit-tablet, restore.take-delivery
      restore.reinstate-items, restore.repeat-decision`),
  },
];
