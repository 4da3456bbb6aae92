export { CommonCauseScreen as default } from "@/components/recall/common-cause-screen";
