export { BatchRecordScreen as default } from "@/components/batch-record/batch-record-screen";
