export { lotsForScan as lotsForCode } from "@/lib/features/barcodes/lookup";
